import type { Actor } from '@/lib/access/actor';
import { workBehind } from '@/lib/approvals/waiting-work';
import { recordAudit } from '@/lib/audit/record-audit';
import { describeAccount } from '@/lib/clients/account-label';
import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Account } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { closureOf, type ClosureView } from './closure-view';

/** The file or rule behind a request is turned down too, or it would wait for ever. */
async function lapseRequests(actor: Actor, accountIds: string[]): Promise<void> {
  const waiting = await db().approval.findMany({
    where: { state: 'pending', accountIds: { hasSome: accountIds } },
    orderBy: { id: 'asc' },
  });
  for (const approval of waiting) {
    const { id, clientId, requesterName, summary } = approval;
    await lockName(`approval:${id}`);
    const { count } = await db().approval.updateMany({
      where: { id, state: 'pending' },
      data: { state: 'lapsed' },
    });
    if (count === 0) continue;
    await workBehind(approval, actor).reject?.('An account that it names was closed.');
    await recordAudit(actor, {
      action: 'approval.lapsed',
      subjectId: id,
      clientId,
      summary: `Closed an account, which lapsed the request of ${requesterName}: ${summary}`,
      before: { state: 'pending' },
      after: { state: 'lapsed' },
    });
  }
}

/** Nothing is deleted: checks, items, rules and entitlements stay, for history and for reopening. */
export async function closeHeldAccounts(actor: Actor, accounts: readonly Account[]): Promise<ClosureView> {
  const ids = accounts.map(({ id }) => id);
  const closure = await closureOf(ids);
  if (closure.obstacle) throw conflict('unsettled_items', closure.obstacle);

  await lapseRequests(actor, ids);
  await db().account.updateMany({ where: { id: { in: ids } }, data: { closedAt: await currentTime() } });
  await recordAudit(
    actor,
    accounts.map((account) => ({
      action: 'account.closed',
      subjectId: account.id,
      clientId: account.clientId,
      summary: `Closed the account ${describeAccount(account)}`,
      before: { closed: false },
      after: { closed: true },
    })),
  );
  return closure;
}
