import { db } from '@/lib/db/client';
import type { Disposition } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { stageQuery } from '@/lib/db/staging-table';
import { openExceptions } from '@/lib/exceptions/open-exceptions';
import { matchChecks } from './match-checks';

export interface ItemCounts {
  matchedCount: number;
  exceptionCount: number;
  unknownAccountCount: number;
  noServiceCount: number;
  repeatCount: number;
}

const ITEM_COLUMNS = sql`position, line, account_id, serial, amount_cents, posted_date, reference, payee`;

/** The image file and the posting file both carry an item. Its second arrival is not a second payment. */
async function setAsideRepeats(items: Sql): Promise<void> {
  const ways = [
    // Apart, because an index serves neither half of IS NOT DISTINCT FROM.
    sql`paid_items earlier WHERE earlier.serial = item.serial`,
    sql`paid_items earlier WHERE earlier.serial IS NULL AND item.serial IS NULL`,
    // A later file still has the serial as it was misread, though the client has since corrected it.
    sql`exceptions corrected JOIN paid_items earlier ON earlier.id = corrected.item_id
      WHERE misread AND corrected.account_id = item.account_id AND read_serial IS NOT DISTINCT FROM item.serial`,
  ];
  for (const withSameSerial of ways) {
    await db().$executeRaw`
      UPDATE ${items} item SET set_aside_as = 'repeat'
      WHERE set_aside_as IS NULL AND EXISTS (
        SELECT FROM ${withSameSerial} AND earlier.account_id = item.account_id AND earlier.reference = item.reference
          AND earlier.amount_cents = item.amount_cents AND earlier.posted_date = item.posted_date)`;
  }
}

async function keepSetAside(items: Sql, fileId: string): Promise<Map<Disposition, number>> {
  const counts = await db().$queryRaw<{ disposition: Disposition; count: number }[]>`
    WITH kept AS (
      INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, unknown_account_number, disposition)
      SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, unknown_account_number, set_aside_as
      FROM ${items} WHERE set_aside_as IS NOT NULL
      RETURNING disposition)
    SELECT disposition, count(*)::integer FROM kept GROUP BY disposition`;
  return new Map(counts.map(({ disposition, count }) => [disposition, count]));
}

/**
 * Keeps the items that have a reason, and returns them with their `item_id` and `kind`. To find them again
 * by their file would be quadratic: no statistics know the new file, so Postgres expects one row of it.
 */
function keepFlagged(matched: Sql, fileId: string): Promise<Sql> {
  return stageQuery(
    'flagged_items',
    sql`
      WITH kept AS (
        INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, payee_result, disposition)
        SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, payee_result, 'pending'
        FROM ${matched} WHERE reasons <> '{}' ORDER BY position
        RETURNING id AS item_id, kind, position)
      SELECT * FROM kept JOIN ${matched} USING (position)`,
  );
}

/** The original of each serial marks its check as paid or waiting. A copy leaves the check as it is. */
async function markChecksPresented(matched: Sql): Promise<void> {
  const presence = sql`(CASE WHEN reasons = '{}' THEN 'paid' ELSE 'waiting' END)::presence`;
  const paidDate = sql`CASE WHEN reasons = '{}' THEN posted_date END`;
  await db().$executeRaw`
    UPDATE issued_checks known
    SET presence = ${presence}, paid_date = ${paidDate}
    FROM ${matched} item WHERE known.id = item.check_id AND item.is_original AND item.issued_state IS NOT NULL`;
  await db().$executeRaw`
    INSERT INTO issued_checks (account_id, serial, state, was_issued, amount_cents, presence, paid_date)
    SELECT account_id, serial, 'unissued', false, amount_cents, ${presence}, ${paidDate}
    FROM ${matched} WHERE is_original AND issued_state IS NULL AND serial IS NOT NULL
    ON CONFLICT (account_id, serial) DO UPDATE SET
      (amount_cents, presence, paid_date) = (excluded.amount_cents, excluded.presence, excluded.paid_date)`;
}

/** Matches staged items and keeps every one, whatever became of it. The caller holds their accounts. */
export async function recordItems(items: Sql, fileId: string): Promise<ItemCounts> {
  await setAsideRepeats(items);
  const setAside = await keepSetAside(items, fileId);

  const toMatch = sql`(SELECT ${ITEM_COLUMNS} FROM ${items} WHERE set_aside_as IS NULL)`;
  const matched = await matchChecks(toMatch, sql`known.presence <> 'none'`);
  const matchedCount = await db().$executeRaw`
    INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, payee_result, disposition)
    SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, payee_result, 'matched' FROM ${matched} WHERE reasons = '{}'`;
  await markChecksPresented(matched);
  const exceptionCount = await openExceptions(await keepFlagged(matched, fileId), fileId);

  return {
    matchedCount,
    exceptionCount,
    unknownAccountCount: setAside.get('unknown_account') ?? 0,
    noServiceCount: setAside.get('no_service') ?? 0,
    repeatCount: setAside.get('repeat') ?? 0,
  };
}
