import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { conflict, invalid } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { auditOwn } from './audit-user';
import { type Confirmation, confirmPassword } from './confirm-password';
import { endSessionsOf } from './end-sessions';
import { lockUser } from './lock-user';
import { admitSession } from './open-session';
import { ownSessionId, sessionOwing } from './own-session';
import { type RecoveryCodes, replaceRecoveryCodes } from './recovery-codes';
import { tellOfChange } from './tell-of-change';
import { newSealedSecret, stepOfCode, toOffer, type TotpOffer } from './totp';

async function holdUnenrolled(userId: string): Promise<User> {
  const user = await lockUser(userId);
  if (user.totpEnabledAt !== null) throw conflict('already_on', 'Two-step sign-in is already on.');
  return user;
}

async function offeredSecret(id: string): Promise<string | null> {
  return (await db().session.findUniqueOrThrow({ where: { id } })).offeredTotpSecret;
}

/** A session is offered the same secret each time, so that a reload does not spoil a code already scanned. */
function offer(userId: string, sessionId: string): Promise<TotpOffer> {
  return transaction(async () => {
    const { email } = await holdUnenrolled(userId);
    const offeredTotpSecret = (await offeredSecret(sessionId)) ?? newSealedSecret();
    await db().session.update({ where: { id: sessionId }, data: { offeredTotpSecret } });
    return toOffer(offeredTotpSecret, `${(await getBank()).name} Positive Pay`, email);
  });
}

function turnOn(userId: string, sessionId: string, code: string): Promise<RecoveryCodes> {
  return transaction(async () => {
    const user = await holdUnenrolled(userId);
    const totpSecret = await offeredSecret(sessionId);
    if (totpSecret === null) throw conflict('not_offered', 'Ask for a secret first, and add it to your app.');
    const totpLastStep = stepOfCode(totpSecret, code);
    if (totpLastStep === null) throw invalid('code', 'That is not the code that the app shows now.');

    await db().user.update({
      where: { id: userId },
      data: { totpSecret, totpLastStep, totpEnabledAt: new Date() },
    });
    await db().session.update({
      where: { id: sessionId },
      data: { secondFactor: 'app_code', offeredTotpSecret: null },
    });
    await endSessionsOf(userId, sessionId);
    await auditOwn(user, { action: 'user.second_factor_set', summary: 'Turned on two-step sign-in' });
    await tellOfChange(user, 'Two-step sign-in was turned on');
    return replaceRecoveryCodes(userId);
  });
}

export async function startEnrolment(actor: Actor, confirmation: Confirmation): Promise<TotpOffer> {
  await confirmPassword(actor, confirmation);
  return offer(actor.id, ownSessionId(actor));
}

export async function finishEnrolment(actor: Actor, code: string): Promise<RecoveryCodes> {
  return turnOn(actor.id, ownSessionId(actor), code);
}

/** For someone whom the bank does not let in until they have a second factor. */
export async function startRequiredEnrolment(sessionId: string): Promise<TotpOffer> {
  return offer((await sessionOwing('enrolment', sessionId)).userId, sessionId);
}

export function finishRequiredEnrolment(sessionId: string, code: string): Promise<RecoveryCodes> {
  return transaction(async () => {
    const { userId } = await sessionOwing('enrolment', sessionId);
    const codes = await turnOn(userId, sessionId, code);
    await admitSession(sessionId, 'app_code');
    return codes;
  });
}
