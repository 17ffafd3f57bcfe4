import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { ALL_PERMISSIONS } from '@/lib/access/roles';
import { describeAccount } from '@/lib/clients/account-label';
import { findClient } from '@/lib/clients/find-client';
import { idSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { grantSchema, heldBy } from './grants';
import { ALL_ACCOUNTS } from './vocabulary';

export const choicesRequestSchema = z.object({ clientId: idSchema.optional() });

export const entitlementChoicesSchema = z.object({
  grantable: z.array(grantSchema).describe('What you may grant: on all accounts, then on each.'),
  users: z
    .array(z.object({ id: z.string(), name: z.string() }))
    .describe('Whose entitlements can be copied.'),
});
export type EntitlementChoices = z.infer<typeof entitlementChoicesSchema>;

export async function entitlementChoices(
  actor: Actor,
  request: z.infer<typeof choicesRequestSchema>,
): Promise<EntitlementChoices> {
  requireDuty(actor, 'manage_client_access');
  const { id: clientId } = await findClient(actor, request.clientId);
  const [accounts, users] = await Promise.all([
    db().account.findMany({ where: { clientId }, orderBy: [{ nickname: 'asc' }, { number: 'asc' }] }),
    db().user.findMany({ where: { clientId }, select: { id: true, name: true }, orderBy: { name: 'asc' } }),
  ]);
  const rows = [
    { accountId: null, accountLabel: ALL_ACCOUNTS },
    ...accounts.map((account) => ({
      accountId: account.id,
      accountLabel: `${describeAccount(account)}${account.closedAt ? ' (closed)' : ''}`,
    })),
  ];
  const holds = heldBy(actor);
  const grantable = rows.map((row) => ({
    ...row,
    permissions: ALL_PERMISSIONS.filter((permission) => holds(permission, row.accountId)),
  }));
  return { grantable, users };
}
