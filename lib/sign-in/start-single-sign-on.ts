import { z } from 'zod';
import { voidAccessLinks } from '@/lib/access/access-links';
import { actorForUser } from '@/lib/access/identify';
import { emailSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { auditOwn, auditUnproven } from './audit-user';
import { lockUser } from './lock-user';
import { openSession } from './open-session';
import { tellOfChange } from './tell-of-change';

const claimsSchema = z.object({
  iss: z.string().min(1),
  sub: z.string().min(1),
  email: emailSchema.nullable().catch(null),
  // Some providers send this one as text.
  email_verified: z.literal([true, 'true']).nullable().catch(null),
  amr: z.array(z.string()).catch([]),
});
type Claims = z.infer<typeof claimsSchema>;

/** RFC 8176 */
const KNOWN = ['pwd', 'pin'];
const HELD = ['otp', 'hwk', 'swk', 'sc', 'sms', 'tel'];

function hasTwoFactors({ amr }: Claims): boolean {
  return amr.includes('mfa') || [KNOWN, HELD].every((kind) => amr.some((method) => kind.includes(method)));
}

async function holdClaimedUser({ iss, sub, email, email_verified }: Claims): Promise<User | null> {
  const user =
    (await db().user.findFirst({ where: { oidcIssuer: iss, oidcSubject: sub } })) ??
    (email && email_verified ? await db().user.findUnique({ where: { email } }) : null);
  return user && lockUser(user.id);
}

async function bind(user: User, { iss, sub }: Claims): Promise<void> {
  await db().user.update({ where: { id: user.id }, data: { oidcIssuer: iss, oidcSubject: sub } });
  // The admin who invited them has seen the link, and could still use it to sign in as them.
  await voidAccessLinks(user.id);
  await auditOwn(user, {
    action: 'user.single_sign_on_linked',
    summary: 'Linked an identity for single sign-on',
    before: { issuer: user.oidcIssuer, subject: user.oidcSubject },
    after: { issuer: iss, subject: sub },
  });
  await tellOfChange(user, 'Single sign-on was linked to your account');
}

/**
 * Signs in the user whom the identity provider's validated claims name, or returns null. It never makes one.
 * An email address counts only the first time, since a provider may later give it to someone else.
 */
export function startSingleSignOn(given: unknown): Promise<string | null> {
  const claims = claimsSchema.parse(given);
  return transaction(async () => {
    await lockName(`identity:${claims.iss}:${claims.sub}`);
    const user = await holdClaimedUser(claims);
    const isBound = user?.oidcIssuer === claims.iss;
    if (!user || (isBound && user.oidcSubject !== claims.sub) || !(await actorForUser(user.id))) {
      await auditUnproven(user, 'user.sign_in_failed', (whom) => `Refused single sign-on for ${whom}`);
      return null;
    }
    if (!isBound) await bind(user, claims);
    return openSession(user.id, 'single_sign_on', hasTwoFactors(claims) ? 'provider' : null);
  });
}
