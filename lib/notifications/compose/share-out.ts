import { describeAccount } from '@/lib/clients/account-label';
import { db } from '@/lib/db/client';
import type { ChosenAlertKind } from '../alert-kinds';
import type { ExceptionGroup } from '../events';
import { findRecipients, type Recipient } from '../find-recipients';

/** The part of an event that one person may see. */
export interface Share<Group> {
  to: Recipient;
  clientId: string;
  /** The earliest of its groups' deadlines. */
  deadline: Date;
  groups: (Group & { accountName: string })[];
}

/** Gives each person who wants this kind of alert the groups on their own accounts, earliest first. */
export async function shareOut<Group extends ExceptionGroup>(
  kind: ChosenAlertKind,
  groups: readonly Group[],
): Promise<Share<Group>[]> {
  if (groups.length === 0) return [];
  const accounts = await db().account.findMany({
    where: { id: { in: groups.map(({ accountId }) => accountId) } },
    select: { id: true, clientId: true, nickname: true, number: true },
  });
  const groupsByAccount = new Map(
    accounts.map(({ id, clientId, ...account }) => [
      id,
      groups
        .filter(({ accountId }) => accountId === id)
        .map((group) => ({ ...group, clientId, accountName: describeAccount(account) })),
    ]),
  );
  const recipients = await findRecipients(kind, { clientIds: accounts.map(({ clientId }) => clientId) });
  return recipients.flatMap((to) => {
    const own = to.viewableAccountIds
      .flatMap((accountId) => groupsByAccount.get(accountId) ?? [])
      .sort(
        (a, b) => a.deadline.getTime() - b.deadline.getTime() || a.accountName.localeCompare(b.accountName),
      );
    return own[0] ? [{ to, clientId: own[0].clientId, deadline: own[0].deadline, groups: own }] : [];
  });
}
