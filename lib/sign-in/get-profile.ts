import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { getSignInPolicy, mayUsePassword, needsSecondFactor } from '@/lib/access/sign-in-policy';
import { db } from '@/lib/db/client';
import { ownSessionId } from './own-session';

export const profileSchema = z
  .object({
    name: z.string(),
    email: z.string(),
    usesPassword: z.boolean().describe('False for a person who comes in by single sign-on alone.'),
    secondFactorSince: z.iso.datetime().nullable(),
    secondFactorRequired: z.boolean(),
    recoveryCodesLeft: z.int(),
  })
  .meta({ id: 'Profile' });
export type Profile = z.infer<typeof profileSchema>;

export async function getProfile(actor: Actor): Promise<Profile> {
  ownSessionId(actor);
  const policy = await getSignInPolicy();
  const user = await db().user.findUniqueOrThrow({
    where: { id: actor.id },
    include: { _count: { select: { recoveryCodes: true } } },
  });
  return {
    name: user.name,
    email: user.email,
    usesPassword: user.passwordHash !== null && mayUsePassword(policy, user.role),
    secondFactorSince: user.totpEnabledAt?.toISOString() ?? null,
    secondFactorRequired: needsSecondFactor(policy, user.role),
    recoveryCodesLeft: user._count.recoveryCodes,
  };
}
