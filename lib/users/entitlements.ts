import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { ACTIVITIES, ALL_PERMISSIONS } from '@/lib/access/roles';
import { forbidden, invalid, notFound } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, asUuid, idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { Permission } from '@/lib/db/generated/enums';
import { beyond, type Grant, heldBy } from './grants';
import { STORED_GRANTS, toGrants } from './stored-grants';

const entitlementSchema = z
  .strictObject({
    account: accountNumberSchema
      .optional()
      .describe("Name no account for all of the client's, now and later."),
    accountId: idSchema.nullable().optional().describe('In place of `account`.'),
    permissions: z
      .array(z.enum(Permission, `Name one of: ${ALL_PERMISSIONS.join(', ')}.`))
      .min(1, 'Name at least one permission.'),
  })
  .refine(
    ({ account, accountId }) => account === undefined || accountId === undefined,
    'Name the account by its number or by its ID, not both.',
  );

export const grantRequestSchema = z.strictObject({
  entitlements: z.array(entitlementSchema).max(LIMITS.pageRows).optional(),
  copyFromUserId: idSchema.optional().describe('In place of `entitlements`: a user of the same client.'),
});
export type GrantRequest = z.infer<typeof grantRequestSchema>;

async function grantsOfUser(clientId: string, userId: string): Promise<Grant[]> {
  const user = await db().user.findFirst({
    where: { id: asUuid(userId), clientId },
    select: { entitlements: STORED_GRANTS },
  });
  if (!user) throw notFound('user');
  return toGrants(user.entitlements);
}

/** The rights that a request asks for: by default, every permission on all of the client's accounts. */
export async function requestedGrants(clientId: string, request: GrantRequest): Promise<Grant[]> {
  const { entitlements = [{ permissions: [...ALL_PERMISSIONS] }], copyFromUserId } = request;
  if (copyFromUserId !== undefined) {
    if (request.entitlements)
      throw invalid('copyFromUserId', 'Give entitlements or a user to copy, not both.');
    return grantsOfUser(clientId, copyFromUserId);
  }
  const accounts = await db().account.findMany({ where: { clientId } });
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const byNumber = new Map(accounts.map((account) => [account.canonicalNumber, account]));
  return toGrants(
    entitlements.map(({ account: number, accountId, permissions }) => {
      const account = number
        ? byNumber.get(withoutLeadingZeros(number))
        : accountId
          ? byId.get(accountId)
          : null;
      if (account === undefined) throw notFound('account');
      return { accountId: account?.id ?? null, account, permissions };
    }),
  );
}

/** Nobody can grant what they do not hold. */
export function requireGrantable(actor: Actor, grants: readonly Grant[]): void {
  const [lacking] = beyond(grants, heldBy(actor));
  const permission = lacking?.permissions[0];
  if (!permission) return;
  const where = lacking.accountId === null ? 'all accounts' : lacking.accountLabel;
  throw forbidden(
    `You cannot grant the right to ${ACTIVITIES[permission]} on ${where}, which you do not hold.`,
  );
}
