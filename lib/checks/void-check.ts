import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { describeAccount } from '@/lib/clients/account-label';
import { conflict, invariant } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { dateIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { holdAccounts } from '@/lib/exceptions/run-cutoff';
import type { CheckView } from './check-view';
import { getCheck } from './get-check';
import { applyRow, type CheckEntry, type Standing } from './register-rules';
import { ENTRY_AND_STANDING, stageCheckChanges, writeCheckChanges } from './register-sql';

/** Voids an outstanding check, so that it becomes an exception if it is ever presented. */
export function voidCheck(actor: Actor, id: string): Promise<CheckView> {
  return transaction(async () => {
    const { accountId, clientId, serial, ...check } = await getCheck(actor, id);
    requirePermission(actor, 'void', accountId);
    const now = await holdAccounts([accountId]);

    const [known] = await db().$queryRaw<{ entry: CheckEntry; standing: Standing }[]>`
      SELECT ${ENTRY_AND_STANDING} FROM issued_checks known WHERE id = ${BigInt(id)}`;
    invariant(known, 'a check is never erased');
    const voidDate = dateIn((await getBank()).timeZone, now);
    const outcome = applyRow(known.entry, known.standing, 'void', { ...known.entry, voidDate });
    if (outcome.skip === 'already_paid') {
      throw conflict('already_paid', `Check ${serial} has already been presented, so it cannot be voided.`);
    }
    if (outcome.skip) throw conflict('duplicate', `Check ${serial} is already void or stopped.`);

    const [before, after] = [known.entry, outcome.entry];
    const changes = await stageCheckChanges();
    await changes.append([{ position: 1, line: null, accountId, serial, type: 'void', before, after }]);
    await writeCheckChanges(changes, { fileId: null, authorName: actor.name, at: now });

    const account = describeAccount({ nickname: check.accountNickname, number: check.account });
    await recordAudit(actor, {
      action: 'check.voided',
      subjectId: id,
      clientId,
      summary: `Voided check ${serial} for ${formatDollars(after.amountCents)} on ${account}`,
      before: { ...before },
      after: { ...after },
    });
    return getCheck(actor, id);
  });
}
