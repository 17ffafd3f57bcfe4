import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { may, mayEverywhere } from '@/lib/access/authorize';
import { ACTIVITIES, ALL_PERMISSIONS } from '@/lib/access/roles';
import { findAccount } from '@/lib/clients/find-account';
import { forbidden, notFound } from '@/lib/core/errors';
import { accountNumberSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { Permission } from '@/lib/db/generated/enums';

export const entitlementsSchema = z
  .array(
    z.strictObject({
      account: accountNumberSchema.optional().describe("Leave out for all of the client's accounts."),
      permissions: z.array(z.enum(Permission)).min(1, 'Name at least one permission.'),
    }),
  )
  .max(LIMITS.pageRows)
  .describe("By default, every permission on all of the client's accounts.");

export type Grant = Readonly<{ accountId: string | null; permissions: Permission[] }>;

/** Turns requested entitlements into rows to store. Nobody can grant what they do not hold. */
export async function grantsFrom(
  actor: Actor,
  clientId: string,
  requested: z.infer<typeof entitlementsSchema> = [{ permissions: [...ALL_PERMISSIONS] }],
): Promise<Grant[]> {
  const grants: Grant[] = [];
  for (const { account: number, permissions } of requested) {
    const account = number === undefined ? null : await findAccount(actor, number);
    if (account && account.clientId !== clientId) throw notFound('account');
    const lacking = permissions.find((permission) =>
      account ? !may(actor, permission, account.id) : !mayEverywhere(actor, permission),
    );
    if (lacking)
      throw forbidden(`You cannot grant the right to ${ACTIVITIES[lacking]}, which you do not hold.`);
    grants.push({ accountId: account?.id ?? null, permissions: [...new Set(permissions)] });
  }
  return grants;
}
