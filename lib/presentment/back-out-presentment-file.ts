import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { lapseApprovals } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { conflict } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { type Sql, sql } from '@/lib/db/sql';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { bookingDay } from '@/lib/ledger/booking';
import { findPresentmentFile } from './get-presentment-file';
import type { PresentmentFileView } from './presentment-file-view';

/**
 * A later file's copy of an item was set aside, or is held as a duplicate. Without the first, the one would
 * go unchecked, and the other be returned for nothing. OFFSET 0 keeps stale statistics out of the join.
 */
async function refuseIfRepeated(fileId: string): Promise<void> {
  const items = await stageQuery(
    'presented_items',
    sql`
      SELECT id, account_id, serial FROM paid_items
      WHERE file_id = ${fileId}::uuid AND account_id IS NOT NULL AND disposition <> 'repeat'`,
  );
  const [later] = await db().$queryRaw<{ name: string }[]>`
    SELECT name FROM presentment_files WHERE id <> ${fileId}::uuid AND id IN (
      SELECT file_id FROM paid_items WHERE repeats_id IN (SELECT id FROM ${items}) AND disposition = 'repeat'
      UNION
      SELECT file_id FROM (
        SELECT copy.file_id, copy.disposition FROM paid_items copy
        JOIN (SELECT account_id, serial, min(id) AS id FROM ${items} GROUP BY account_id, serial) item USING (account_id, serial)
        WHERE copy.id > item.id OFFSET 0
      ) copies WHERE disposition = 'pending')
    ORDER BY received_at DESC LIMIT 1`;
  if (later)
    throw conflict(
      'repeated_later',
      `“${later.name}” carries some of the same items. Back that file out first.`,
    );
}

async function withdrawExceptions(items: Sql): Promise<number> {
  const exceptions = sql`SELECT id FROM exceptions WHERE item_id IN (SELECT id FROM ${items})`;
  await db().$executeRaw`${exceptions} ORDER BY id FOR UPDATE`;
  const final = await db().$executeRaw`${exceptions} AND closed_at IS NOT NULL`;
  if (final > 0) {
    throw conflict(
      'has_final_outcome',
      `${countOf(final, 'exception from this file is', 'exceptions from this file are')} final, so it cannot be backed out.`,
    );
  }
  await lapseApprovals(exceptions);
  await db().$executeRaw`DELETE FROM decisions WHERE exception_id IN (${exceptions})`;
  return db().$executeRaw`DELETE FROM exceptions WHERE id IN (${exceptions})`;
}

/**
 * Undoes a file that was loaded by mistake. Its items stay on record, its checks are outstanding again,
 * and its exceptions are withdrawn. The audit log keeps any decision that had been made on them.
 */
export function backOutPresentmentFile(actor: Actor, id: string): Promise<PresentmentFileView> {
  return transaction(async () => {
    requireDuty(actor, 'load_presentment');
    await lockName('presentment-files');
    const { id: fileId, name } = await findPresentmentFile(actor, id);
    const accounts = await db().paidItem.groupBy({ by: 'accountId', where: { fileId } });
    await holdAccounts(accounts.flatMap(({ accountId }) => accountId ?? []));
    const { count } = await db().presentmentFile.updateMany({
      where: { id: fileId, status: 'processed' },
      data: { status: 'backed_out', readingCount: 0 },
    });
    if (count === 0)
      throw conflict('not_processed', 'Only a file that has been processed can be backed out.');

    await refuseIfRepeated(fileId);

    // A check that a teller cashed stays paid, whatever becomes of the file that confirmed it.
    await db().$executeRaw`
      UPDATE paid_items SET (file_id, position, line, reference) = (NULL, NULL, NULL, NULL)
      WHERE file_id = ${fileId}::uuid AND id IN (SELECT item_id FROM teller_inquiries)`;
    const items = await stageQuery(
      'backed_out_items',
      sql`SELECT id FROM paid_items WHERE file_id = ${fileId}::uuid AND account_id IS NOT NULL`,
    );
    const exceptionCount = await withdrawExceptions(items);
    await db()
      .$executeRaw`UPDATE payee_readings SET state = 'settled' WHERE item_id IN (SELECT id FROM ${items})`;
    await db().$executeRaw`
      UPDATE paid_items SET disposition = 'backed_out',
        reversed_date = CASE WHEN booked_date IS NOT NULL THEN ${await bookingDay(sql`booked_date`)} END
      WHERE id IN (SELECT id FROM ${items})`;
    await refreshPresence(sql`SELECT id FROM ${items}`);
    await db().statementReport.deleteMany({ where: { fileId } });

    await recordAudit(actor, {
      action: 'presentment_file.backed_out',
      subjectId: fileId,
      clientId: null,
      summary: `Backed out “${name}”, withdrawing ${countOf(exceptionCount, 'exception')}`,
      before: { status: 'processed' },
      after: { status: 'backed_out' },
    });
    return findPresentmentFile(actor, id);
  });
}
