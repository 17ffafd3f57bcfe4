import { voidAccessLinks } from '@/lib/access/access-links';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { type ClientView, toClientView } from '@/lib/clients/client-view';
import { findClient } from '@/lib/clients/find-client';
import { holdClient } from '@/lib/clients/hold-client';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { endSessionsOf } from '@/lib/sign-in/end-sessions';
import { disableEndpointsOfClient } from '@/lib/webhooks/endpoints/disable-endpoints';
import { closeHeldAccounts } from './close-held-accounts';
import { closureOf, type ClosureView } from './closure-view';

function openAccountsOf(clientId: string): Promise<Account[]> {
  return db().account.findMany({ where: { clientId, closedAt: null }, orderBy: { id: 'asc' } });
}

/** As when a user is disabled, so that reopening brings no browser or link back to life. */
async function signOutUsersOf(clientId: string): Promise<void> {
  for (const { id } of await db().user.findMany({ where: { clientId }, select: { id: true } })) {
    await voidAccessLinks(id);
    await endSessionsOf(id);
  }
}

export async function previewClientClosure(actor: Actor, id: string): Promise<ClosureView> {
  requireDuty(actor, 'view_bank');
  const accounts = await openAccountsOf((await findClient(actor, id)).id);
  return closureOf(accounts.map((account) => account.id));
}

/** Closes all its accounts, or nothing. Its people and keys are shut out for as long as it is closed. */
export function closeClient(actor: Actor, id: string): Promise<ClosureView> {
  return transaction(async () => {
    const client = await holdClient(actor, id);
    if (client.closedAt) throw conflict('client_closed', `${client.name} is already closed.`);
    const accounts = await openAccountsOf(client.id);
    const closedAt = await holdAccounts(accounts.map((account) => account.id));
    const closure = await closeHeldAccounts(actor, accounts);
    await db().client.update({ where: { id: client.id }, data: { closedAt } });
    await signOutUsersOf(client.id);
    await disableEndpointsOfClient(actor, client.id);
    await recordAudit(actor, {
      action: 'client.closed',
      subjectId: client.id,
      clientId: client.id,
      summary: `Closed the client ${client.name}`,
      before: { closed: false },
      after: { closed: true },
    });
    return closure;
  });
}

/** Its accounts stay closed: one whose register is out of date would return good checks. */
export function reopenClient(actor: Actor, id: string): Promise<ClientView> {
  return transaction(async () => {
    const client = await holdClient(actor, id);
    if (!client.closedAt) throw conflict('client_open', `${client.name} is already open.`);
    const reopened = await db().client.update({ where: { id: client.id }, data: { closedAt: null } });
    await recordAudit(actor, {
      action: 'client.reopened',
      subjectId: client.id,
      clientId: client.id,
      summary: `Reopened the client ${client.name}`,
      before: { closed: true },
      after: { closed: false },
    });
    return toClientView(reopened);
  });
}
