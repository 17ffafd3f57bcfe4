import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { getSignInPolicy, minutesAfter, type SignInPolicy } from '@/lib/access/sign-in-policy';
import { recordAudit } from '@/lib/audit/record-audit';
import { invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { SecondFactorRule } from '@/lib/db/generated/enums';
import { lockName } from '@/lib/db/locks';
import { identityProvider } from './identity-provider';

function between(least: number, most: number): z.ZodInt {
  const message = `Give a whole number from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
}

const SETTINGS = {
  secondFactorRule: z.enum(SecondFactorRule).describe('Who must have a second factor.'),
  sessionIdleMinutes: between(LIMITS.sessionIdleMinimumMinutes, LIMITS.sessionIdleMaximumMinutes),
  sessionHours: between(1, LIMITS.sessionMaximumHours),
  clientPasswords: z.boolean().describe("When false, clients' users come in by single sign-on alone."),
};

export const signInSettingsSchema = z.object(SETTINGS).meta({ id: 'SignInSettings' });
export const changeSignInSettingsSchema = z.strictObject(SETTINGS).partial();

export async function getSignInSettings(actor: Actor): Promise<SignInPolicy> {
  requireDuty(actor, 'view_bank');
  return getSignInPolicy();
}

/** Otherwise an easier policy would bring them back to life. */
async function endSessionsLapsedUnder(policy: SignInPolicy): Promise<void> {
  const now = new Date();
  const lapsed = [
    { lastSeenAt: { lte: minutesAfter(now, -policy.sessionIdleMinutes) } },
    { startedAt: { lte: minutesAfter(now, -policy.sessionHours * 60) } },
    ...(policy.clientPasswords ? [] : [{ method: 'password' as const, user: { clientId: { not: null } } }]),
  ];
  await db().session.updateMany({ where: { endedAt: null, OR: lapsed }, data: { endedAt: now } });
}

export function changeSignInSettings(actor: Actor, changes: Partial<SignInPolicy>): Promise<SignInPolicy> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    if (changes.clientPasswords === false && !identityProvider()) {
      throw invalid('clientPasswords', 'Set up single sign-on first, or clients would have no way in.');
    }
    await lockName('sign-in settings');
    const before = await getSignInPolicy();
    await endSessionsLapsedUnder(before);
    await db().bank.updateMany({ data: changes });
    const after = await getSignInPolicy();
    await recordAudit(actor, {
      action: 'bank.sign_in_settings_changed',
      subjectId: 'sign-in settings',
      clientId: null,
      summary: 'Changed how people sign in',
      before: { ...before },
      after: { ...after },
    });
    return after;
  });
}
