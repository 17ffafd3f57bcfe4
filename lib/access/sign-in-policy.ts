import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import type { Role, SecondFactorRule } from '@/lib/db/generated/enums';
import { isBankRole } from './roles';

export interface SignInPolicy {
  secondFactorRule: SecondFactorRule;
  sessionIdleMinutes: number;
  sessionHours: number;
  clientPasswords: boolean;
}

export function getSignInPolicy(): Promise<SignInPolicy> {
  return db().bank.findFirstOrThrow({
    select: { secondFactorRule: true, sessionIdleMinutes: true, sessionHours: true, clientPasswords: true },
  });
}

export function needsSecondFactor({ secondFactorRule }: SignInPolicy, role: Role): boolean {
  return secondFactorRule === 'everyone' || (secondFactorRule === 'staff' && isBankRole(role));
}

export function mayUsePassword({ clientPasswords }: SignInPolicy, role: Role): boolean {
  return clientPasswords || isBankRole(role);
}

export function minutesAfter(time: Date, minutes: number): Date {
  return new Date(time.getTime() + minutes * 60_000);
}

/** When a session times out, unless its user is seen before then. */
export function timeOutOf(policy: SignInPolicy, session: { startedAt: Date; lastSeenAt: Date }): Date {
  const idle = minutesAfter(session.lastSeenAt, policy.sessionIdleMinutes);
  const absolute = minutesAfter(session.startedAt, policy.sessionHours * 60);
  return idle < absolute ? idle : absolute;
}

export function isTooLateForCode({ startedAt }: { startedAt: Date }): boolean {
  return minutesAfter(startedAt, LIMITS.secondStepMinutes) <= new Date();
}
