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
import { A_SESSION, MANAGE_ACCESS } from '../needs';
import { json } from '../operation';
import { pageOf } from '../schemas';

const nothingSchema = z.object({});
const nothing = (): Record<string, never> => ({});

/** None is a POST, whose Idempotency-Key would store a hash of the password and roll back a wrong try's count. */
export const SIGN_IN = [
  json({
    method: 'GET',
    path: '/profile',
    name: 'getProfile',
    summary: 'Get how the signed-in person signs in',
    needs: A_SESSION,
    answer: profileSchema,
    run: ({ actor }) => getProfile(actor),
  }),
  json({
    method: 'PUT',
    path: '/profile/password',
    name: 'changePassword',
    summary: "Change one's own password, and sign out other browsers",
    needs: A_SESSION,
    body: changePasswordSchema,
    answer: nothingSchema,
    run: ({ actor, body }) => changePassword(actor, body).then(nothing),
  }),
  json({
    method: 'PUT',
    path: '/profile/second-factor/offer',
    name: 'offerSecondFactor',
    summary: 'Get a secret for an authenticator app',
    needs: A_SESSION,
    body: confirmationSchema,
    answer: totpOfferSchema,
    run: ({ actor, body }) => startEnrolment(actor, body),
  }),
  json({
    method: 'PUT',
    path: '/profile/second-factor',
    name: 'turnOnSecondFactor',
    summary: 'Turn on two-step sign-in, with a code from the secret offered',
    needs: A_SESSION,
    body: codeSchema,
    answer: recoveryCodesSchema,
    run: ({ actor, body }) => finishEnrolment(actor, body.code),
  }),
  json({
    method: 'DELETE',
    path: '/profile/second-factor',
    name: 'turnOffSecondFactor',
    summary: 'Turn off two-step sign-in',
    needs: A_SESSION,
    body: confirmationSchema,
    answer: nothingSchema,
    run: ({ actor, body }) => turnOffSecondFactor(actor, body).then(nothing),
  }),
  json({
    method: 'PUT',
    path: '/profile/recovery-codes',
    name: 'renewRecoveryCodes',
    summary: "Replace one's recovery codes",
    needs: A_SESSION,
    body: confirmationSchema,
    answer: recoveryCodesSchema,
    run: ({ actor, body }) => renewRecoveryCodes(actor, body),
  }),
  json({
    method: 'GET',
    path: '/profile/sessions',
    name: 'listSessions',
    summary: "List one's own sign-ins",
    needs: A_SESSION,
    query: pageRequestSchema,
    answer: pageOf(sessionViewSchema),
    run: ({ actor, query }) => listOwnSessions(actor, query),
  }),
  json({
    method: 'DELETE',
    path: '/profile/sessions',
    name: 'endAllSessions',
    summary: 'Sign out everywhere',
    needs: A_SESSION,
    answer: nothingSchema,
    run: ({ actor }) => signOutEverywhere(actor).then(nothing),
  }),
  json({
    method: 'DELETE',
    path: '/profile/sessions/{id}',
    name: 'endSession',
    summary: "End one of one's own sign-ins",
    needs: A_SESSION,
    answer: nothingSchema,
    run: ({ actor, id }) => endOwnSession(actor, id).then(nothing),
  }),
  json({
    method: 'GET',
    path: '/profile/activity',
    name: 'getTimeLeft',
    summary: 'Get how long this sign-in has left',
    needs: A_SESSION,
    answer: timeLeftSchema,
    run: ({ actor }) => getTimeLeft(actor),
  }),
  json({
    method: 'PUT',
    path: '/profile/activity',
    name: 'noteActivity',
    summary: 'Say that the person is still there, which puts off the idle time-out',
    needs: A_SESSION,
    answer: timeLeftSchema,
    run: ({ actor }) => noteActivity(actor),
  }),
  json({
    method: 'DELETE',
    path: '/users/{id}/single-sign-on',
    name: 'unlinkSingleSignOn',
    summary: "Unlink a user from their identity at the bank's provider",
    needs: MANAGE_ACCESS,
    answer: nothingSchema,
    run: ({ actor, id }) => unlinkSingleSignOn(actor, id).then(nothing),
  }),
  json({
    method: 'GET',
    path: '/bank/sign-in-settings',
    name: 'getSignInSettings',
    summary: "Get the bank's rules for signing in",
    needs: ['view_bank'],
    answer: signInSettingsSchema,
    run: ({ actor }) => getSignInSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/sign-in-settings',
    name: 'updateSignInSettings',
    summary: "Change the bank's rules for signing in",
    needs: ['manage_bank'],
    body: changeSignInSettingsSchema,
    answer: signInSettingsSchema,
    run: ({ actor, body }) => changeSignInSettings(actor, body),
  }),
];
