import { z } from 'zod';
import { pageRequestSchema } from '@/lib/core/page';
import { changePassword, changePasswordSchema } from '@/lib/sign-in/change-password';
import { renewRecoveryCodes, turnOffSecondFactor } from '@/lib/sign-in/change-second-factor';
import { confirmationSchema } from '@/lib/sign-in/confirm-password';
import { endOwnSession, signOutEverywhere } from '@/lib/sign-in/end-session';
import { finishEnrolment, startEnrolment } from '@/lib/sign-in/enrol';
import { getProfile, profileSchema } from '@/lib/sign-in/get-profile';
import { listOwnSessions, sessionViewSchema } from '@/lib/sign-in/list-sessions';
import { recoveryCodesSchema } from '@/lib/sign-in/recovery-codes';
import {
  changeSignInSettings,
  changeSignInSettingsSchema,
  getSignInSettings,
  signInSettingsSchema,
} from '@/lib/sign-in/sign-in-settings';
import { getTimeLeft, noteActivity, timeLeftSchema } from '@/lib/sign-in/time-left';
import { codeSchema, totpOfferSchema } from '@/lib/sign-in/totp';
import { unlinkSingleSignOn } from '@/lib/sign-in/unlink-single-sign-on';
import { json } from '../operation';
import { pageOf } from '../schemas';

const nothingSchema = z.object({});
const nothing = (): Record<string, never> => ({});

/** None is a POST, whose Idempotency-Key would store a hash of the password and roll back a wrong try's count. */
export const SIGN_IN = [
  json({
    method: 'GET',
    path: '/profile',
    summary: 'Get how the signed-in person signs in',
    answer: profileSchema,
    run: ({ actor }) => getProfile(actor),
  }),
  json({
    method: 'PUT',
    path: '/profile/password',
    summary: "Change one's own password, and sign out other browsers",
    body: changePasswordSchema,
    answer: nothingSchema,
    run: ({ actor, body }) => changePassword(actor, body).then(nothing),
  }),
  json({
    method: 'PUT',
    path: '/profile/second-factor/offer',
    summary: 'Get a secret for an authenticator app',
    body: confirmationSchema,
    answer: totpOfferSchema,
    run: ({ actor, body }) => startEnrolment(actor, body),
  }),
  json({
    method: 'PUT',
    path: '/profile/second-factor',
    summary: 'Turn on two-step sign-in, with a code from the secret offered',
    body: codeSchema,
    answer: recoveryCodesSchema,
    run: ({ actor, body }) => finishEnrolment(actor, body.code),
  }),
  json({
    method: 'DELETE',
    path: '/profile/second-factor',
    summary: 'Turn off two-step sign-in',
    body: confirmationSchema,
    answer: nothingSchema,
    run: ({ actor, body }) => turnOffSecondFactor(actor, body).then(nothing),
  }),
  json({
    method: 'PUT',
    path: '/profile/recovery-codes',
    summary: "Replace one's recovery codes",
    body: confirmationSchema,
    answer: recoveryCodesSchema,
    run: ({ actor, body }) => renewRecoveryCodes(actor, body),
  }),
  json({
    method: 'GET',
    path: '/profile/sessions',
    summary: "List one's own sign-ins",
    query: pageRequestSchema,
    answer: pageOf(sessionViewSchema),
    run: ({ actor, query }) => listOwnSessions(actor, query),
  }),
  json({
    method: 'DELETE',
    path: '/profile/sessions',
    summary: 'Sign out everywhere',
    answer: nothingSchema,
    run: ({ actor }) => signOutEverywhere(actor).then(nothing),
  }),
  json({
    method: 'DELETE',
    path: '/profile/sessions/{id}',
    summary: "End one of one's own sign-ins",
    answer: nothingSchema,
    run: ({ actor, id }) => endOwnSession(actor, id).then(nothing),
  }),
  json({
    method: 'GET',
    path: '/profile/activity',
    summary: 'Get how long this sign-in has left',
    answer: timeLeftSchema,
    run: ({ actor }) => getTimeLeft(actor),
  }),
  json({
    method: 'PUT',
    path: '/profile/activity',
    summary: 'Say that the person is still there, which puts off the idle time-out',
    answer: timeLeftSchema,
    run: ({ actor }) => noteActivity(actor),
  }),
  json({
    method: 'DELETE',
    path: '/users/{id}/single-sign-on',
    summary: "Unlink a user from their identity at the bank's provider",
    answer: nothingSchema,
    run: ({ actor, id }) => unlinkSingleSignOn(actor, id).then(nothing),
  }),
  json({
    method: 'GET',
    path: '/bank/sign-in-settings',
    summary: "Get the bank's rules for signing in",
    answer: signInSettingsSchema,
    run: ({ actor }) => getSignInSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/sign-in-settings',
    summary: "Change the bank's rules for signing in",
    body: changeSignInSettingsSchema,
    answer: signInSettingsSchema,
    run: ({ actor, body }) => changeSignInSettings(actor, body),
  }),
];
