import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { actorForSession, findSession } from '@/lib/access/identify-session';
import { db } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import {
  addEnrolledPerson,
  addPerson,
  callAs,
  codeOf,
  CONFIRMED,
  mailTo,
  minutesAgo,
  outcomesOf,
} from '@/lib/testing/sign-in';
import { acceptInvitation } from './accept-invitation';
import { clearSecondFactor } from './clear-second-factor';
import { finishRequiredEnrolment, startRequiredEnrolment } from './enrol';
import { enterCode } from './enter-code';
import { sendAccessLink } from './send-link';
import { changeSignInSettings } from './sign-in-settings';
import { codeSchema } from './totp';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const standing = async (session) => (await findSession(session)).standing;
const requireOf = (secondFactorRule) => changeSignInSettings(bank.admin, { secondFactorRule });
const typed = (code) => codeSchema.parse({ code }).code;

test('enrolment takes the password and a code, signs out other browsers and stores no secret in the clear', async () => {
  const { id, session, signIn } = await addPerson(bank);
  const other = await signIn();
  const put = (path, body) => callAs(session, 'PUT', `/profile/second-factor${path}`, body);
  expect(await put('', { code: '123456' })).toMatchObject({ code: 'not_offered' });
  expect(await put('/offer', { currentPassword: 'mistyped' })).toMatchObject({ status: 422 });
  const { secret, uri } = await put('/offer', CONFIRMED);
  expect(new URL(uri).searchParams.get('secret')).toBe(secret);
  expect(await put('', { code: codeOf(secret, 5) })).toMatchObject({ status: 422 });

  const { recoveryCodes } = await put('', { code: codeOf(secret) });
  expect(new Set(recoveryCodes).size).toBe(10);
  expect([await standing(session), await standing(other)]).toEqual(['signed_in', 'over']);
  expect(await put('/offer', CONFIRMED)).toMatchObject({ code: 'already_on' });
  expect((await mailTo(id)).at(-1)).toBe('Two-step sign-in was turned on');
  const stored = JSON.stringify(
    await db().user.findUnique({ where: { id }, include: { recoveryCodes: true, sessions: true } }),
  );
  for (const text of [secret, typed(recoveryCodes[0])]) expect(stored).not.toContain(text);
});

test('a password alone makes no actor, and counts as no sign-in', async () => {
  const { id, signIn, secret } = await addEnrolledPerson(bank);
  const before = await auditOf(id);
  const session = await signIn();
  expect(await callAs(session, 'GET', '/profile')).toMatchObject({ status: 401 });
  await expect(startRequiredEnrolment(session)).rejects.toMatchObject({ code: 'unauthenticated' });
  expect(await auditOf(id)).toEqual(before);

  await enterCode(session, codeOf(secret, 1));
  expect(await actorForSession(session)).toMatchObject({ id });
  expect((await auditOf(id)).at(-1).summary).toBe('Signed in with a password and an authenticator code');
});

test.each([
  ['an authenticator code', ({ secret }) => codeOf(secret, 1)],
  ['a recovery code', ({ recoveryCodes }) => typed(` ${recoveryCodes[3].toLowerCase()} `)],
])('%s admits one of the browsers that send it at once', async (_name, codeFor) => {
  const person = await addEnrolledPerson(bank);
  const sessions = [await person.signIn(), await person.signIn(), await person.signIn()];
  const code = codeFor(person);
  const outcomes = await outcomesOf(sessions.map((session) => enterCode(session, code)));
  expect(outcomes.sort()).toEqual(['done', 'invalid', 'invalid']);
  expect((await Promise.all(sessions.map(standing))).sort()).toEqual(['code', 'code', 'signed_in']);
});

test("the code that enrolled, a distant one and another person's are all refused", async () => {
  const [person, other] = [await addEnrolledPerson(bank), await addEnrolledPerson(bank)];
  const session = await person.signIn();
  for (const code of [person.usedCode, codeOf(person.secret, 4), typed(other.recoveryCodes[0])]) {
    await expect(enterCode(session, code)).rejects.toMatchObject({ code: 'invalid' });
  }
});

test.each([
  ['ten minutes pass', (id) => db().session.update({ where: { id }, data: { startedAt: minutesAgo(11) } })],
  ['an admin clears the second factor', (_session, userId) => clearSecondFactor(userId)],
])('a sign-in that owes its code is over when %s', async (_name, happen) => {
  const { id, signIn, secret } = await addEnrolledPerson(bank);
  const session = await signIn();
  await happen(session, id);
  await expect(enterCode(session, codeOf(secret, 1))).rejects.toMatchObject({ code: 'unauthenticated' });
  expect(await actorForSession(session)).toBeNull();
});

test('a reset link does not skip the code', async () => {
  const { id, signIn } = await addEnrolledPerson(bank);
  const { url } = await sendAccessLink(id, 'reset');
  await acceptInvitation(url.split('/').at(-1), 'quite another password');
  expect(await standing(await signIn('quite another password'))).toBe('code');
});

test('new recovery codes, and turning off, take the password', async () => {
  const { id, session, signIn, recoveryCodes: old } = await addEnrolledPerson(bank);
  const renew = (body) => callAs(session, 'PUT', '/profile/recovery-codes', body);
  const turnOff = (body) => callAs(session, 'DELETE', '/profile/second-factor', body);
  for (const call of [renew, turnOff]) {
    expect((await call({ currentPassword: 'mistyped' })).errors).toHaveProperty('currentPassword');
  }

  const { recoveryCodes } = await renew(CONFIRMED);
  const other = await signIn();
  await expect(enterCode(other, typed(old[0]))).rejects.toMatchObject({ code: 'invalid' });
  await enterCode(other, typed(recoveryCodes[0]));
  expect(await callAs(session, 'GET', '/profile')).toMatchObject({ recoveryCodesLeft: 9 });

  await turnOff(CONFIRMED);
  expect(await Promise.all([session, other, await signIn()].map(standing))).toEqual([
    'signed_in',
    'over',
    'signed_in',
  ]);
  expect((await mailTo(id)).slice(-3)).toEqual([
    'Your recovery codes were replaced',
    'One of your recovery codes was used',
    'Two-step sign-in was turned off',
  ]);
});

describe('a required second factor', () => {
  afterEach(() => requireOf('optional'));

  test('reaches those already signed in: staff first, then everyone', async () => {
    const { clientId } = await bank.addClient();
    const people = [await addPerson(bank), await addPerson(bank, { role: 'client_admin', clientId })];
    const statuses = () =>
      Promise.all(people.map(async ({ session }) => (await callAs(session, 'GET', '/profile')).status));
    await requireOf('staff');
    expect(await statuses()).toEqual([401, 200]);
    await requireOf('everyone');
    expect(await statuses()).toEqual([401, 401]);
  });

  test('is set up at sign-in, from a secret that no other browser is shown', async () => {
    await requireOf('staff');
    const { id, session, signIn } = await addPerson(bank);
    const other = await signIn();
    const { secret } = await startRequiredEnrolment(session);
    expect((await startRequiredEnrolment(session)).secret).toBe(secret);
    expect((await startRequiredEnrolment(other)).secret).not.toBe(secret);

    await finishRequiredEnrolment(session, codeOf(secret));
    expect(await actorForSession(session)).toMatchObject({ id });
    expect(await standing(other)).toBe('over');
    await callAs(session, 'DELETE', '/profile/second-factor', CONFIRMED);
    expect(await standing(session)).toBe('enrolment');
  });

  test('does not let a half-done sign-in through by being dropped', async () => {
    await requireOf('staff');
    const { session } = await addPerson(bank);
    await requireOf('optional');
    expect(await standing(session)).toBe('over');
  });
});
