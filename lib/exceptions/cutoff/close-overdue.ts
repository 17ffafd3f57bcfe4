import { SYSTEM } from '@/lib/access/actor';
import { lapseApprovals } from '@/lib/approvals/request-approval';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { describeAccount } from '@/lib/clients/account-label';
import { countOf, formatCount } from '@/lib/core/text';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { DecisionChoice } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { bookingDay } from '@/lib/ledger/booking';
import { announce } from '@/lib/notifications/announce';
import { GROUP_COLUMNS, type GroupRow, toGroup } from '../exception-groups';
import { DEFAULT_RETURN_REASON } from '../vocabulary';
import { DEFAULT_DECISION } from './default-decision';
import { recordDefaults } from './record-defaults';

interface AccountOutcome {
  id: string;
  clientId: string;
  nickname: string;
  number: string;
  paid: number;
  returned: number;
  defaulted: number;
}

function auditEvent({ id, clientId, paid, returned, defaulted, ...account }: AccountOutcome): AuditEvent {
  const outcome = `${formatCount(paid)} paid, ${formatCount(returned)} returned, ${formatCount(defaulted)} by default`;
  return {
    action: 'account.cutoff_reached',
    subjectId: id,
    clientId,
    summary: `Closed ${countOf(paid + returned, 'exception')} on ${describeAccount(account)} at the cutoff: ${outcome}`,
    after: { paid, returned, defaulted },
  };
}

/** What nobody decided takes its default. Then every outcome is final. */
function closeExceptions(due: Sql): Promise<Sql> {
  const standing = sql`exception.state = 'decided'`;
  const defaultReason = sql`(${JSON.stringify(DEFAULT_RETURN_REASON)}::jsonb ->> kind::text)::return_reason`;
  return stageQuery(
    'closed_exceptions',
    sql`
      WITH closed AS (
        UPDATE exceptions exception SET
          state = CASE WHEN ${standing} THEN exception.state ELSE 'defaulted' END,
          decision = CASE WHEN ${standing} THEN decision ELSE ${DEFAULT_DECISION} END,
          return_reason = CASE WHEN ${standing} THEN return_reason WHEN ${DEFAULT_DECISION} = 'return' THEN ${defaultReason} END,
          version = version + 1,
          closed_at = deadline
        FROM accounts account WHERE account.id = exception.account_id AND ${due}
        RETURNING exception.*)
      SELECT * FROM closed`,
  );
}

async function announceDefaults(closed: Sql): Promise<void> {
  const groups = await db().$queryRaw<(GroupRow & { decision: DecisionChoice })[]>`
    SELECT ${GROUP_COLUMNS}, decision FROM ${closed} WHERE state = 'defaulted' GROUP BY account_id, deadline, decision`;
  if (groups.length > 0) await announce({ type: 'defaults_applied', groups: groups.map(toGroup) });
}

/** Makes final each exception whose deadline has come. The caller has locked the accounts. */
export async function closeOverdue(accountIds: readonly string[], now: Date): Promise<void> {
  const due = sql`exception.account_id = ANY (${accountIds}::uuid[])
    AND exception.closed_at IS NULL AND exception.deadline <= ${now}::timestamptz`;
  if ((await db().$executeRaw`SELECT FROM exceptions exception WHERE ${due} LIMIT 1`) === 0) return;

  const closed = await closeExceptions(due);
  await db().$executeRaw`
    INSERT INTO decisions (exception_id, source, choice, return_reason, at)
    SELECT id, 'default', decision, return_reason, deadline FROM ${closed} WHERE state = 'defaulted'`;
  await db().$executeRaw`
    UPDATE paid_items item SET disposition = (CASE decision WHEN 'pay' THEN 'paid' ELSE 'returned' END)::disposition,
      booked_date = CASE decision WHEN 'pay' THEN ${await bookingDay(sql`item.posted_date`)} END
    FROM ${closed} closed WHERE item.id = closed.item_id`;
  await lapseApprovals(sql`SELECT id FROM ${closed}`);
  await refreshPresence(sql`SELECT item_id FROM ${closed}`);

  const outcomes = await db().$queryRaw<AccountOutcome[]>`
    SELECT account.id, account.client_id AS "clientId", account.nickname, account.number,
      count(*) FILTER (WHERE decision = 'pay')::integer AS paid,
      count(*) FILTER (WHERE decision = 'return')::integer AS returned,
      count(*) FILTER (WHERE state = 'defaulted')::integer AS defaulted
    FROM ${closed} closed JOIN accounts account ON account.id = closed.account_id GROUP BY account.id`;
  await recordDefaults(closed, now);
  await recordAudit(SYSTEM, outcomes.map(auditEvent));
  await announceDefaults(closed);
}
