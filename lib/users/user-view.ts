import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import { Role } from '@/lib/db/generated/enums';
import { lockedUntil } from '@/lib/sign-in/lockout';
import { type Grant, grantSchema } from './grants';
import { STORED_GRANTS, toGrants } from './stored-grants';
import { USER_STATUSES, type UserStatus } from './vocabulary';

export const userViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string(),
    role: z.enum(Role),
    clientId: z.string().nullable(),
    clientName: z.string().nullable(),
    status: z.enum(USER_STATUSES),
    accepted: z.boolean().describe('Has chosen a password, or come in by single sign-on.'),
    secondFactor: z.boolean(),
    singleSignOn: z.boolean().describe('Linked to an identity at the provider.'),
    entitlements: z.array(grantSchema),
    entitlementsTag: z.string().describe('Changes whenever the entitlements do.'),
    createdAt: z.iso.datetime(),
    lastSignInAt: z.iso.datetime().nullable(),
    lockedUntil: z.iso.datetime().nullable(),
    disabledAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'User' });
export type UserView = z.infer<typeof userViewSchema>;

export const USER_DETAILS = {
  entitlements: STORED_GRANTS,
  client: { select: { name: true, closedAt: true } },
} as const;
type StoredUser = Prisma.UserGetPayload<{ include: typeof USER_DETAILS }>;

export const NOT_YET_ACCEPTED = { passwordHash: null, lastSignInAt: null } as const;

function hasAccepted(user: StoredUser): boolean {
  return user.passwordHash !== null || user.lastSignInAt !== null;
}

function statusOf(user: StoredUser, locked: boolean): UserStatus {
  if (user.disabledAt) return 'disabled';
  if (user.client?.closedAt) return 'client_closed';
  if (locked) return 'locked';
  return hasAccepted(user) ? 'active' : 'invited';
}

function tagOf(grants: readonly Grant[]): string {
  const rights = grants.map(({ accountId, permissions }) => [accountId, ...permissions].join()).sort();
  return createHash('sha256').update(rights.join(';')).digest('base64url');
}

/** Looks up who among these users is locked out, and returns what turns each of them into a view. */
export async function viewerOf(users: readonly StoredUser[]): Promise<(user: StoredUser) => UserView> {
  const locks = await lockedUntil(users.map(({ email }) => email));
  return (user) => {
    const entitlements = toGrants(user.entitlements);
    return {
      id: user.id,
      name: user.name,
      email: user.email,
      role: user.role,
      clientId: user.clientId,
      clientName: user.client?.name ?? null,
      status: statusOf(user, locks.has(user.email)),
      accepted: hasAccepted(user),
      secondFactor: user.totpEnabledAt !== null,
      singleSignOn: user.oidcSubject !== null,
      entitlements,
      entitlementsTag: tagOf(entitlements),
      createdAt: user.createdAt.toISOString(),
      lastSignInAt: user.lastSignInAt?.toISOString() ?? null,
      lockedUntil: locks.get(user.email)?.toISOString() ?? null,
      disabledAt: user.disabledAt?.toISOString() ?? null,
    };
  };
}
