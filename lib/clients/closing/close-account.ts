import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { describeAccount } from '@/lib/clients/account-label';
import type { AccountView } from '@/lib/clients/account-view';
import { getAccount } from '@/lib/clients/get-account';
import { holdAccount } from '@/lib/clients/hold-account';
import { holdOpenClient } from '@/lib/clients/hold-client';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { closeHeldAccounts } from './close-held-accounts';
import { closureOf, type ClosureView } from './closure-view';

export async function previewAccountClosure(actor: Actor, id: string): Promise<ClosureView> {
  requireDuty(actor, 'view_bank');
  const account = await getAccount(actor, id);
  return closureOf(account.closedAt ? [] : [account.id]);
}

export function closeAccount(actor: Actor, id: string): Promise<ClosureView> {
  return transaction(async () => {
    const account = await holdAccount(actor, id);
    if (account.closedAt) throw conflict('account_closed', `${describeAccount(account)} is already closed.`);
    return closeHeldAccounts(actor, [account]);
  });
}

export function reopenAccount(actor: Actor, id: string): Promise<AccountView> {
  return transaction(async () => {
    const account = await holdAccount(actor, id);
    if (!account.closedAt) throw conflict('account_open', `${describeAccount(account)} is already open.`);
    await holdOpenClient(actor, account.clientId);
    await db().account.update({ where: { id: account.id }, data: { closedAt: null } });
    await recordAudit(actor, {
      action: 'account.reopened',
      subjectId: account.id,
      clientId: account.clientId,
      summary: `Reopened the account ${describeAccount(account)}`,
      before: { closed: true },
      after: { closed: false },
    });
    return getAccount(actor, id);
  });
}
