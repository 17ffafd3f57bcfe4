import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';

/** An account by its number. Another client's is not found, exactly as one that does not exist. */
export async function findAccount(actor: Actor, number: string): Promise<Account> {
  const account = await db().account.findFirst({
    where: { canonicalNumber: withoutLeadingZeros(number), clientId: actor.clientId ?? undefined },
  });
  if (!account) throw notFound('account');
  return account;
}
