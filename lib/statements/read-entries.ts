import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { sql } from '@/lib/db/sql';
import { findSerial } from '@/lib/formats/bai2/paid-check';
import { CHECK_PAID, directionOf } from '@/lib/formats/bai2/type-codes';
import type { StatementEntry } from '@/lib/formats/statements/statement';
import { settledEntries } from './settled-days';

export const IS_CHECK = sql`(type_code = ${CHECK_PAID} OR type_code IN (SELECT unnest(paid_check_codes) FROM bank))`;

interface EntryRow extends Omit<StatementEntry, 'amountCents' | 'direction' | 'serial'> {
  id: bigint;
  amountCents: bigint;
}

function toEntry(row: EntryRow): StatementEntry {
  return {
    ...row,
    amountCents: toCents(row.amountCents),
    direction: directionOf(row.typeCode),
    serial: row.isCheck ? findSerial(row) : null,
  };
}

/**
 * Holds no transaction or connection between batches, since the reader of a download may be slow.
 * Reports never change, so a file that is loaded meanwhile makes no difference.
 */
export async function* readEntries(
  reportIds: readonly bigint[],
  entryCount: number,
): AsyncGenerator<StatementEntry> {
  let readCount = 0;
  for (const reportId of entryCount > 0 ? reportIds : []) {
    let rows: EntryRow[] = [];
    do {
      rows = await db().$queryRaw<EntryRow[]>`
        SELECT id, fingerprint, type_code AS "typeCode", amount_cents AS "amountCents", text, ${IS_CHECK} AS "isCheck",
          bank_reference AS "bankReference", customer_reference AS "customerReference"
        FROM (${settledEntries(sql`${reportIds}::bigint[]`)}) entries
        WHERE report_id = ${reportId} AND id > ${rows.at(-1)?.id ?? 0n} ORDER BY id LIMIT ${LIMITS.statementBatchEntries}`;
      readCount += rows.length;
      yield* rows.map(toEntry);
    } while (rows.length === LIMITS.statementBatchEntries);
  }
  invariant(readCount === entryCount, 'no file is backed out while a statement is written from it');
}
