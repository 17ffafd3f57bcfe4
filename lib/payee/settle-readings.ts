import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { invariant } from '@/lib/core/errors';
import { log } from '@/lib/core/log';
import { countOf, formatCount } from '@/lib/core/text';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { tryLockAccount } from '@/lib/db/locks';
import { type Sql, sql } from '@/lib/db/sql';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { openExceptions } from '@/lib/exceptions/open-exceptions';
import { lockUndecided, rematchAfterIssue } from '@/lib/exceptions/rematch-exceptions';
import { bookingDay } from '@/lib/ledger/booking';
import { matchChecks } from '@/lib/presentment/match-checks';

/** One client's readings from one file. They are settled together, so that the client is told once. */
interface Lot {
  fileId: string;
  clientId: string;
  accountIds: string[];
  allRead: boolean;
}

function takeReady({ fileId, accountIds, allRead }: Lot, now: Date): Promise<Sql> {
  return stageQuery(
    'ready_readings',
    sql`
      WITH ready AS (
        SELECT item_id, state FROM payee_readings
        WHERE file_id = ${fileId}::uuid AND account_id = ANY (${accountIds}::uuid[]) AND state <> 'settled'
          AND (state = 'reviewed' OR state = 'read' AND ${allRead} OR due_at <= ${now}::timestamptz)
        FOR UPDATE
      ), taken AS (
        UPDATE payee_readings reading SET state = 'settled' FROM ready WHERE reading.item_id = ready.item_id
        RETURNING reading.item_id, is_copy, due_at, ready.state AS was)
      SELECT row_number() OVER (ORDER BY item.position)::integer AS position, taken.*,
        item.kind, item.account_id, item.serial, item.amount_cents, item.posted_date, item.payee,
        item.file_id IS DISTINCT FROM ${fileId}::uuid AS image_came_late
      FROM taken JOIN paid_items item ON item.id = taken.item_id`,
  );
}

/** The register may have changed while an item waited, so it is matched afresh. */
async function matchRead(ready: Sql, now: Date): Promise<Sql> {
  const matched = await matchChecks(
    sql`(SELECT * FROM ${ready} WHERE NOT image_came_late)`,
    sql`item.is_copy OR known.presence = 'paid'`,
  );
  const mayBeReviewed = sql`${(await getBank()).reviewsPayees} AND was = 'read' AND due_at > ${now}::timestamptz
    AND reasons <@ '{payee_mismatch, payee_unreadable}'`;
  return sql`(
    SELECT *, CASE WHEN reasons = '{}' THEN 'matched' WHEN ${mayBeReviewed} THEN 'in_review' ELSE 'exception' END AS result
    FROM ${matched})`;
}

/** An item in review counts as an exception, until an operator clears it. */
async function countOnFile({ fileId, clientId }: Lot, results: Sql): Promise<void> {
  const [counts] = await db().$queryRaw<{ all: number; unread: number; matched: number }[]>`
    SELECT count(*)::integer AS all, count(*) FILTER (WHERE was IN ('queued', 'read'))::integer AS unread,
      count(*) FILTER (WHERE result = 'matched')::integer AS matched
    FROM ${results} results`;
  invariant(counts, 'a count has a row');
  const { all, unread, matched } = counts;
  if (all === 0) return;
  await db().presentmentFile.update({
    where: { id: fileId },
    data: {
      readingCount: { decrement: unread },
      matchedCount: { increment: matched },
      exceptionCount: { increment: unread - matched },
    },
  });
  await recordAudit(SYSTEM, {
    action: 'presentment_file.payees_compared',
    subjectId: fileId,
    clientId,
    summary: `Compared the payees of ${countOf(all, 'check')}, and paid ${formatCount(matched)}`,
    after: { count: all, matched },
  });
}

function settle(lot: Lot): Promise<void> {
  return transaction(async () => {
    const now = await holdAccounts(lot.accountIds);
    const ready = await takeReady(lot, now);
    const lateImages = sql`(SELECT * FROM ${ready} WHERE image_came_late) late_images`;
    await lockUndecided(lateImages);
    await rematchAfterIssue(lateImages, now);

    const results = await matchRead(ready, now);
    await db().$executeRaw`
      UPDATE payee_readings SET state = 'in_review'
      WHERE item_id IN (SELECT item_id FROM ${results} results WHERE result = 'in_review')`;
    await db().$executeRaw`
      UPDATE paid_items kept SET payee_result = results.payee_result,
        disposition = CASE result WHEN 'matched' THEN 'matched' ELSE kept.disposition END,
        booked_date = CASE result WHEN 'matched' THEN ${await bookingDay(sql`kept.posted_date`)} END
      FROM ${results} results WHERE kept.id = results.item_id`;
    await refreshPresence(sql`SELECT item_id FROM ${results} results WHERE result = 'matched'`);
    await openExceptions(sql`(SELECT * FROM ${results} results WHERE result = 'exception')`, lot.fileId);
    await countOnFile(lot, results);
  });
}

async function readyLots(): Promise<Lot[]> {
  const now = await currentTime();
  return db().$queryRaw<Lot[]>`
    SELECT file_id AS "fileId", client_id AS "clientId", array_agg(DISTINCT account_id::text) AS "accountIds",
      NOT bool_or(state = 'queued') AS "allRead"
    FROM payee_readings JOIN accounts ON accounts.id = account_id
    WHERE state <> 'settled'
    GROUP BY file_id, client_id
    HAVING bool_or(state = 'reviewed' OR due_at <= ${now}::timestamptz) OR bool_or(state = 'read') AND NOT bool_or(state = 'queued')`;
}

function settleUnlessBusy(lot: Lot): Promise<boolean> {
  return transaction(async () => {
    for (const accountId of lot.accountIds) if (!(await tryLockAccount(accountId))) return false;
    await settle(lot);
    return true;
  });
}

/**
 * Settles what can be settled at once, so that one client's busy account or fault delays no other.
 * Returns the rest, which the next round takes up.
 */
export async function settleFreeReadings(): Promise<Lot[]> {
  const left: Lot[] = [];
  for (const lot of await readyLots()) {
    const settled = await settleUnlessBusy(lot).catch((error: unknown) => {
      log.error(
        { error, fileId: lot.fileId, clientId: lot.clientId },
        'Payee readings could not be settled, and will be tried again',
      );
      return false;
    });
    if (!settled) left.push(lot);
  }
  return left;
}

/**
 * Pays, or raises as exceptions, the items whose payees have been read or reviewed. What is still unread or
 * unreviewed when it falls due goes to the client as it stands. It waits for busy accounts last.
 */
export async function settleReadings(): Promise<void> {
  for (const lot of await settleFreeReadings()) await settle(lot);
}
