import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, asUuid, idSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';

/** Programs name an account by its number. Pages use its ID, which keeps the number out of URLs. */
export const accountFilterSchema = z.object({
  account: accountNumberSchema.optional(),
  accountId: idSchema.optional(),
  clientId: idSchema.optional(),
});
export type AccountFilter = z.infer<typeof accountFilterSchema>;

/** The accounts that a list covers: those that the actor may view, narrowed by the list's filter. */
export async function viewableAccounts(
  actor: Actor,
  { account, accountId, clientId }: AccountFilter = {},
): Promise<{ in: string[] } | undefined> {
  const scope = accountScope(actor, 'view');
  if ((account ?? accountId ?? clientId) === undefined) return scope;
  const accounts = await db().account.findMany({
    where: {
      AND: [{ id: scope }, { id: accountId && asUuid(accountId) }],
      canonicalNumber: account && withoutLeadingZeros(account),
      clientId: clientId && asUuid(clientId),
    },
    select: { id: true },
  });
  return { in: accounts.map(({ id }) => id) };
}
