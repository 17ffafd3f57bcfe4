import { SYSTEM } from '@/lib/access/actor';
import { lapseApprovals } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { ExceptionReason } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { bookingDay } from '@/lib/ledger/booking';
import { announce } from '@/lib/notifications/announce';
import { matchChecks } from '@/lib/presentment/match-checks';

/**
 * A check that was loaded as cleared was paid with no item here. An item that has no exception yet waits for
 * its payee, and holds the serial unless it came as a copy.
 */
const TAKEN_BY_ANOTHER = sql`known.state = 'cleared' OR EXISTS (
  SELECT FROM paid_items other
  WHERE other.account_id = item.account_id AND other.serial = item.serial
    AND (other.disposition IN ('matched', 'paid')
      OR other.disposition = 'pending' AND coalesce(
        (SELECT state NOT IN ('open', 'awaiting_approval') FROM exceptions WHERE item_id = other.id),
        (SELECT NOT is_copy FROM payee_readings WHERE item_id = other.id),
        true)))`;

interface Rematched {
  id: string;
  clientId: string;
  accountId: string;
  serial: string;
  before: ExceptionReason[];
  after: ExceptionReason[];
}

/**
 * Stages the IDs of the undecided exceptions on some checks. OFFSET 0 keeps the state out of the join:
 * statistics taken after a cutoff say that none is open, and a plan that believes them is quadratic.
 */
function stageUndecided(checks: Sql): Promise<Sql> {
  return stageQuery(
    'undecided_exceptions',
    sql`
      SELECT id FROM (
        SELECT exception.id, state FROM paid_items item JOIN exceptions exception ON item_id = item.id
        WHERE (item.account_id, item.serial) IN (SELECT account_id, serial FROM ${checks}) OFFSET 0
      ) on_checks
      WHERE state IN ('open', 'awaiting_approval')`,
  );
}

/** A decision locks its exception and then its check. Whoever will change both keeps to that order. */
export async function lockUndecided(checks: Sql): Promise<void> {
  await db().$executeRaw`
    SELECT FROM exceptions WHERE id IN (SELECT id FROM ${await stageUndecided(checks)}) ORDER BY id FOR NO KEY UPDATE`;
}

async function reportRematched(matched: Sql): Promise<void> {
  const batches = queryInBatches<Rematched>(sql`
    SELECT exception_id AS id, client_id AS "clientId", account_id AS "accountId", serial::text,
      old_reasons::text[] AS before, reasons::text[] AS after
    FROM ${matched} JOIN accounts ON accounts.id = account_id`);
  for await (const batch of batches) {
    await recordAudit(
      SYSTEM,
      batch.map(({ id, clientId, serial, before, after }) => ({
        action: after.length === 0 ? 'exception.resolved' : 'exception.rematched',
        subjectId: id,
        clientId,
        summary: `Matched check ${serial} again, ${after.length === 0 ? 'and paid it' : 'and it is still an exception'}`,
        before: { reasons: before },
        after: { reasons: after },
      })),
    );
    const resolved = batch.filter(({ after }) => after.length === 0);
    if (resolved.length > 0) await announce({ type: 'exceptions_resolved', exceptions: resolved });
  }
}

/** Stores what matching made of items a second time. One with nothing wrong keeps the reasons that it had. */
export async function keepRematch(matched: Sql): Promise<void> {
  await db().$executeRaw`
    UPDATE exceptions exception SET
      (issued_state, issued_amount_cents, issued_date, issued_payee) =
        (item.issued_state, item.issued_amount_cents, item.issued_date, item.issued_payee),
      reasons = CASE WHEN item.reasons = '{}' THEN exception.reasons ELSE item.reasons END,
      answered = item.reasons = '{}',
      version = version + 1
    FROM ${matched} item WHERE exception.id = item.exception_id`;
  await db().$executeRaw`
    UPDATE paid_items kept SET payee_result = item.payee_result FROM ${matched} item WHERE kept.id = item.item_id`;
}

/** An approver would be agreeing to reasons that no longer hold, so the item needs a decision again. */
async function reopenChangedRequests(matched: Sql, now: Date): Promise<void> {
  const changed = sql`SELECT exception_id FROM ${matched} WHERE reasons <> '{}' AND reasons::text[] <> old_reasons::text[]`;
  await lapseApprovals(changed);
  await db().$executeRaw`
    WITH reopened AS (
      UPDATE exceptions SET state = 'open', decision = NULL
      WHERE id IN (${changed}) AND state = 'awaiting_approval'
      RETURNING id)
    INSERT INTO decisions (exception_id, source, at) SELECT id, 'lapse', ${now}::timestamptz FROM reopened`;
}

/**
 * Matches again the undecided items of checks whose issue, or whose image, has just come. An item with nothing else
 * wrong is paid, and its exception is resolved. The caller holds the accounts.
 */
export async function rematchAfterIssue(checks: Sql, now: Date): Promise<void> {
  const undecided = await stageUndecided(checks);
  if ((await db().$executeRaw`SELECT FROM ${undecided} LIMIT 1`) === 0) return;

  const items = await stageQuery(
    'undecided_items',
    sql`
      SELECT row_number() OVER (ORDER BY received_at, file_id, item.position)::integer AS position,
        exception.id AS exception_id, exception.reasons AS old_reasons, item.id AS item_id,
        item.kind, item.account_id, item.serial, item.amount_cents, item.posted_date, item.payee
      FROM ${undecided} JOIN exceptions exception USING (id) JOIN paid_items item ON item.id = exception.item_id
      LEFT JOIN presentment_files file ON file.id = item.file_id`,
  );
  const matched = await matchChecks(items, TAKEN_BY_ANOTHER);
  // The issue of a converted check answers nothing that an ACH rule said of it.
  await db().$executeRaw`
    UPDATE ${matched} SET reasons = array_append(reasons, 'ach_blocked') WHERE 'ach_blocked' = ANY (old_reasons)`;

  await keepRematch(matched);
  await reopenChangedRequests(matched, now);
  await lapseApprovals(sql`SELECT exception_id FROM ${matched} WHERE reasons = '{}'`);
  await db().$executeRaw`
    WITH resolved AS (
      UPDATE exceptions SET state = 'resolved', decision = 'pay', return_reason = NULL, closed_at = ${now}::timestamptz
      WHERE id IN (SELECT exception_id FROM ${matched} WHERE reasons = '{}')
      RETURNING id)
    INSERT INTO decisions (exception_id, source, choice, at)
    SELECT id, 'late_issue', 'pay', ${now}::timestamptz FROM resolved`;
  await db().$executeRaw`
    UPDATE paid_items SET disposition = 'matched', booked_date = ${await bookingDay(sql`posted_date`)}
    WHERE id IN (SELECT item_id FROM ${matched} WHERE reasons = '{}')`;
  await refreshPresence(sql`SELECT item_id FROM ${matched}`);
  await reportRematched(matched);
}
