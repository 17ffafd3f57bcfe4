import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { lapseApprovals } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { refreshChecks } from '@/lib/checks/refresh-presence';
import { conflict, invalid, invariant } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { serialSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import type { CheckState, ExceptionReason } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { ALREADY_PRESENTED, matchChecks } from '@/lib/presentment/match-checks';
import { holdAccounts } from '../cutoff/hold-accounts';
import type { ExceptionView } from '../exception-view';
import { getException } from '../get-exception';
import { keepRematch } from '../rematch-exceptions';
import { describeItem } from '../vocabulary';
import { holdException, takeStep } from './change-exception';
import { decideException, versionSchema } from './decide-exception';

export const correctionSchema = z.strictObject({ serial: serialSchema, version: versionSchema });

/** A correction that finds no check free to settle is a slip, and is refused. */
async function matchAs(exception: ExceptionView, serial: string): Promise<{ matched: Sql; clean: boolean }> {
  if (serial === exception.serial) throw invalid('serial', 'That is the number which the item already has.');
  const item = sql`(
    SELECT 1 AS position, exception.id AS exception_id, item.id AS item_id, item.kind, item.account_id,
      ${serial}::bigint AS serial, item.amount_cents, item.posted_date, item.payee
    FROM exceptions exception JOIN paid_items item ON item.id = exception.item_id
    WHERE exception.id = ${exception.id}::uuid)`;
  // An operator who cleared the payee compared it with the check of the old number.
  await db()
    .$executeRaw`UPDATE payee_readings SET cleared = false WHERE item_id = (SELECT item_id FROM ${item} item)`;
  const matched = await matchChecks(item, ALREADY_PRESENTED);
  const [result] = await db().$queryRaw<{ state: CheckState | null; reasons: ExceptionReason[] }[]>`
    SELECT issued_state AS state, reasons::text[] FROM ${matched}`;
  invariant(result, 'an exception has its item');

  if (result.state === null) throw invalid('serial', `Check ${serial} was not issued on this account.`);
  if (result.reasons.includes('duplicate_paid'))
    throw invalid('serial', `Check ${serial} has already been presented.`);
  return { matched, clean: result.reasons.length === 0 };
}

async function moveItem({ id, accountId, serial: from }: ExceptionView, serial: string): Promise<void> {
  await db().$executeRaw`
    WITH corrected AS (
      UPDATE exceptions SET
        read_serial = CASE WHEN misread THEN read_serial ELSE serial END, misread = true, serial = ${serial}::bigint
      WHERE id = ${id}::uuid RETURNING item_id)
    UPDATE paid_items SET serial = ${serial}::bigint FROM corrected WHERE id = item_id`;
  await refreshChecks(sql`SELECT ${accountId}::uuid, ${from}::bigint`);
}

/**
 * Gives an item the serial that the bank misread, and matches it again. If nothing else is wrong, it is
 * paid as an encoding error and settles that check. Otherwise it waits for a decision on its new reasons.
 */
export function correctSerial(
  actor: Actor,
  id: string,
  input: z.infer<typeof correctionSchema>,
): Promise<ExceptionView> {
  return transaction(async () => {
    const found = await getException(actor, id);
    requirePermission(actor, 'decide_checks', found.accountId);
    if (found.kind !== 'check')
      throw conflict('not_a_check', "Only a paper check's number can be corrected.");
    await holdAccounts([found.accountId]);
    const exception = await holdException(actor, found, input.version);

    const serial = withoutLeadingZeros(input.serial);
    const { matched, clean } = await matchAs(exception, serial);
    await lapseApprovals(sql`${exception.id}::uuid`);
    await moveItem(exception, serial);
    await keepRematch(matched);
    const note = `From ${exception.serial ?? 'no number'} to ${serial}`;
    await takeStep(actor, exception, { source: 'correction', state: 'open', decision: null, note });
    await recordAudit(actor, {
      action: 'exception.serial_corrected',
      subjectId: exception.id,
      clientId: exception.clientId,
      summary: `Corrected the number of ${describeItem(exception)} to ${serial}`,
      before: { serial: exception.serial },
      after: { serial },
    });
    return clean ? decideException(actor, id, { decision: 'pay' }) : getException(actor, id);
  });
}
