import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { findClient } from '@/lib/clients/find-client';
import { idSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { usableBy } from '@/lib/mappings/mapping-view';

export const expectationClientSchema = z.object({
  clientId: idSchema.optional().describe('Needed when the bank acts for a client.'),
});

export const expectationChoicesSchema = z
  .object({
    clientId: z.string(),
    accounts: z.array(z.object({ account: z.string(), name: z.string() })),
    mappings: z.array(z.object({ id: z.string(), name: z.string() })),
  })
  .meta({ id: 'FileExpectationChoices' });
export type ExpectationChoices = z.infer<typeof expectationChoicesSchema>;

/** The open accounts and the saved mappings to which a client's expectation can be narrowed. */
export async function listExpectationChoices(
  actor: Actor,
  filter: z.infer<typeof expectationClientSchema>,
): Promise<ExpectationChoices> {
  requireDuty(actor, 'manage_client_access');
  const { id: clientId } = await findClient(actor, filter.clientId);
  const accounts = await db().account.findMany({
    where: { clientId, closedAt: null },
    orderBy: { nickname: 'asc' },
  });
  return {
    clientId,
    accounts: accounts.map((account) => ({ account: account.number, name: describeAccount(account) })),
    mappings: await db().mapping.findMany({
      where: usableBy(clientId),
      select: { id: true, name: true },
      orderBy: { name: 'asc' },
    }),
  };
}
