import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { actorForSession, findSession } from '@/lib/access/identify-session';
import { cookieSettings } from '@/lib/auth/cookies';
import { readSettings } from '@/lib/core/settings';
import { db } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addEnrolledPerson, addPerson } from '@/lib/testing/sign-in';
import { inviteUser } from '@/lib/users/invite-user';
import { acceptInvitation } from './accept-invitation';
import { sendAccessLink } from './send-link';
import { changeSignInSettings } from './sign-in-settings';
import { startSingleSignOn } from './start-single-sign-on';
import { unlinkSingleSignOn } from './unlink-single-sign-on';

useDatabase();

const PROVIDER = {
  OIDC_ISSUER: 'https://login.example.com',
  OIDC_CLIENT_ID: 'pay',
  OIDC_CLIENT_SECRET: 'shh',
};

let bank;
beforeAll(async () => {
  bank = await openBank();
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await changeSignInSettings(bank.admin, { secondFactorRule: 'optional', clientPasswords: true });
});

const arrive = ({ id, email }, claims = {}) =>
  startSingleSignOn({
    iss: PROVIDER.OIDC_ISSUER,
    sub: `subject of ${id}`,
    email,
    email_verified: true,
    ...claims,
  });

test('the first sign-in binds by verified email, and later ones go by subject', async () => {
  const [person, other] = [await addPerson(bank), await addPerson(bank)];
  for (const email_verified of [false, 'false', undefined])
    expect(await arrive(person, { email_verified })).toBeNull();

  for (const email of [person.email.toUpperCase(), other.email, undefined]) {
    expect(await actorForSession(await arrive(person, { email }))).toMatchObject({ id: person.id });
  }
  const links = (await auditOf(person.id)).filter(({ action }) => action === 'user.single_sign_on_linked');
  expect(links).toHaveLength(1);
});

test('another subject with the same email is refused until an admin unlinks the first', async () => {
  const person = await addPerson(bank);
  const session = await arrive(person);
  expect(await arrive(person, { sub: 'successor' })).toBeNull();
  await unlinkSingleSignOn(bank.admin, person.id);
  expect((await auditOf(person.id)).at(-1)).toMatchObject({
    before: { subject: `subject of ${person.id}` },
    after: { subject: null },
  });
  expect(await actorForSession(session)).toBeNull();
  expect(await arrive(person, { sub: 'successor' })).not.toBeNull();
});

test('an invitation is accepted by single sign-on, and its link then sets no password', async () => {
  const email = 'noor@example.com';
  const { id, setupUrl } = await inviteUser(bank.admin, { email, name: 'Noor', role: 'teller' });
  expect(await actorForSession(await arrive({ id, email }))).toMatchObject({ id });
  await expect(acceptInvitation(setupUrl.split('/').at(-1), 'quite another password')).rejects.toMatchObject({
    code: 'link_expired',
  });
});

test("an address that only looks like a user's is not linked to them", async () => {
  const { id } = await inviteUser(bank.admin, { email: 'kim@example.com', name: 'Kim', role: 'teller' });
  expect(await arrive({ id, email: '\u212Aim@example.com' })).toBeNull();
  expect(await arrive({ id, email: 'Kim@example.com' })).not.toBeNull();
});

test('it makes no account, and opens no disabled one', async () => {
  const person = await addPerson(bank);
  await arrive(person);
  await db().user.update({ where: { id: person.id }, data: { disabledAt: new Date() } });
  const before = await db().user.count();
  expect([await arrive(person), await arrive({ id: 'a stranger', email: 'stranger@example.com' })]).toEqual([
    null,
    null,
  ]);
  expect(await db().user.count()).toBe(before);
  expect((await auditOf('unknown')).at(-1).summary).toBe('Refused single sign-on for an unknown user');
});

test.each([
  [['mfa'], ['signed_in', 'signed_in']],
  [
    ['pwd', 'otp'],
    ['signed_in', 'signed_in'],
  ],
  [['otp'], ['enrolment', 'code']],
  [undefined, ['enrolment', 'code']],
])('where a second factor is required, amr %j leads to %j', async (amr, expected) => {
  const people = [await addPerson(bank), await addEnrolledPerson(bank)];
  await changeSignInSettings(bank.admin, { secondFactorRule: 'everyone' });
  const standings = people.map(async (person) => (await findSession(await arrive(person, { amr }))).standing);
  expect(await Promise.all(standings)).toEqual(expected);
});

test("with passwords off, a client's user has no other way in, and staff keep theirs", async () => {
  for (const [name, value] of Object.entries(PROVIDER)) vi.stubEnv(name, value);
  const { clientId } = await bank.addClient();
  const [client, teller] = [await addPerson(bank, { role: 'client_admin', clientId }), await addPerson(bank)];
  await changeSignInSettings(bank.admin, { clientPasswords: false });

  expect([await client.signIn(), await actorForSession(client.session)]).toEqual([null, null]);
  const { url } = await sendAccessLink(client.id, 'reset');
  await expect(acceptInvitation(url.split('/').at(-1), 'quite another password')).rejects.toMatchObject({
    code: 'forbidden',
  });
  expect(await actorForSession(await arrive(client))).toMatchObject({ id: client.id });
  expect(await teller.signIn()).not.toBeNull();
});

test.each([
  [{ OIDC_ISSUER: 'http://login.example.com' }, 'OIDC_ISSUER must be an https address'],
  [{ OIDC_CLIENT_SECRET: '' }, 'OIDC_CLIENT_SECRET must be set when OIDC_ISSUER is'],
])('the settings %j are refused', (change, message) => {
  expect(() => readSettings({ ...PROVIDER, ...change })).toThrow(message);
});

test('over https, every cookie is tied to the host and hidden from scripts', () => {
  vi.stubEnv('PUBLIC_URL', 'https://pay.example.com');
  const cookie = {
    name: expect.stringMatching(/^__Host-/),
    options: { httpOnly: true, sameSite: 'lax', path: '/', secure: true },
  };
  expect(Object.values(cookieSettings())).toEqual(Array(6).fill(cookie));
});
