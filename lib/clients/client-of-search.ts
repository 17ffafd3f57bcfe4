import type { Actor } from '@/lib/access/actor';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { AccountFilter } from './account-filter';

/** The one client whose data a search covers, or null when the bank searches them all. */
export async function clientOfSearch(
  actor: Actor,
  { account, accountId, clientId }: AccountFilter,
): Promise<string | null> {
  if (actor.clientId !== null || (account ?? accountId ?? clientId) === undefined) return actor.clientId;
  const named = {
    id: accountId && asUuid(accountId),
    canonicalNumber: account && withoutLeadingZeros(account),
  };
  const client = await db().client.findFirst({
    where: clientId ? { id: asUuid(clientId) } : { accounts: { some: named } },
    select: { id: true },
  });
  return client?.id ?? null;
}
