import { describe, expect, test } from 'vitest';
import { findAccessLink } from '@/lib/access/access-links';
import { actorForSession } from '@/lib/access/identify-session';
import { completeSetup } from '@/lib/bank/complete-setup';
import { createBank } from '@/lib/bank/create-bank';
import { findBank } from '@/lib/bank/get-bank';
import { offerSetup } from '@/lib/bank/offer-setup';
import { setSandboxClock } from '@/lib/bank/set-sandbox-clock';
import { db } from '@/lib/db/client';
import { auditOf } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { acceptInvitation } from './accept-invitation';
import { endSession } from './end-session';
import { inviteUser } from '@/lib/users/invite-user';
import { setPassword } from './set-password';
import { startSession } from './start-session';

useDatabase();

const PASSWORD = 'a long enough password';
const SETUP = {
  name: 'Lakeshore Bank',
  routingNumber: '123456780',
  timeZone: 'America/Chicago',
  adminEmail: 'admin@example.com',
  adminName: 'Ada',
};

const tokenOf = (link) => link.split('/').at(-1);
const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000);
const signInAsAdmin = async () => actorForSession(await startSession(SETUP.adminEmail, PASSWORD));

let invited = 0;
async function invite() {
  const email = `teller${++invited}@example.com`;
  const { id, setupUrl } = await inviteUser(await signInAsAdmin(), { email, name: 'Tess', role: 'teller' });
  return { id, email, token: tokenOf(setupUrl) };
}

async function signIn() {
  const user = await invite();
  await acceptInvitation(user.token, PASSWORD);
  return { ...user, session: await startSession(user.email, PASSWORD) };
}

test('a set-up link founds the bank, and then no such link works', async () => {
  const [used, spare] = [tokenOf(await offerSetup()), tokenOf(await offerSetup())];
  const setUp = (token) => completeSetup(token, { ...SETUP, password: PASSWORD });
  await expect(setUp('guessed')).rejects.toMatchObject({ code: 'link_expired' });
  await expect(acceptInvitation(used, PASSWORD)).rejects.toMatchObject({ code: 'not_found' });
  await setUp(used);

  expect(await findBank()).toMatchObject({ name: SETUP.name, mode: 'live' });
  expect(await signInAsAdmin()).toMatchObject({ name: 'Ada', role: 'bank_admin' });
  expect([await offerSetup(), await findAccessLink(used), await findAccessLink(spare)]).toEqual([
    null,
    null,
    null,
  ]);
  await expect(createBank({ ...SETUP, sandbox: true })).rejects.toMatchObject({ code: 'bank_exists' });
});

describe('an invitation', () => {
  test('works once, even when it is used twice at once', async () => {
    const { token } = await invite();
    const results = await Promise.allSettled([
      acceptInvitation(token, PASSWORD),
      acceptInvitation(token, PASSWORD),
    ]);
    expect(results.map((result) => result.reason?.code ?? 'accepted').sort()).toEqual([
      'accepted',
      'link_expired',
    ]);
  });

  test.each([
    [
      'has expired',
      (userId) => db().accessLink.updateMany({ where: { userId }, data: { expiresAt: minutesAgo(1) } }),
    ],
    ['is for a disabled user', (id) => db().user.update({ where: { id }, data: { disabledAt: new Date() } })],
    ['is for a user who has since chosen a password', (id) => setPassword(id, PASSWORD)],
  ])('is refused when it %s', async (_name, spoil) => {
    const { id, token } = await invite();
    await spoil(id);
    await expect(acceptInvitation(token, PASSWORD)).rejects.toMatchObject({ code: 'link_expired' });
  });

  test('is refused for an address that is taken', async () => {
    const twin = { email: SETUP.adminEmail, name: 'Twin', role: 'auditor' };
    await expect(inviteUser(await signInAsAdmin(), twin)).rejects.toMatchObject({ code: 'email_in_use' });
  });
});

test('a wrong password, an unknown address and an open invitation all sign nobody in', async () => {
  expect([
    await startSession(SETUP.adminEmail, `${PASSWORD}!`),
    await startSession('nobody@example.com', PASSWORD),
    await startSession((await invite()).email, ''),
  ]).toEqual([null, null, null]);
});

describe('a session', () => {
  const age = (id, data) => db().session.update({ where: { id }, data });

  test.each([
    ['after 30 idle minutes', ({ session }) => age(session, { lastSeenAt: minutesAgo(31) })],
    ['after 12 hours, however busy', ({ session }) => age(session, { startedAt: minutesAgo(721) })],
    ['at sign-out', ({ session }) => endSession(session)],
    ['when the password changes', ({ id }) => setPassword(id, 'another long password')],
    [
      'when its user is disabled',
      ({ id }) => db().user.update({ where: { id }, data: { disabledAt: new Date() } }),
    ],
  ])('ends %s', async (_name, end) => {
    const user = await signIn();
    expect(await actorForSession(user.session)).toMatchObject({ id: user.id });
    await end(user);
    expect(await actorForSession(user.session)).toBeNull();
  });

  test("takes no notice of a sandbox's clock", async () => {
    const { id, session } = await signIn();
    await db().bank.updateMany({ data: { mode: 'sandbox' } });
    await setSandboxClock(await signInAsAdmin(), new Date('2099-01-01'));
    expect(await actorForSession(session)).toMatchObject({ id });
  });

  test('is audited from invitation to sign-out', async () => {
    const { id, session } = await signIn();
    await endSession(session);
    await endSession(session);
    expect((await auditOf(id)).map((entry) => entry.action)).toEqual([
      'user.created',
      'user.password_set',
      'user.signed_in',
      'user.signed_out',
    ]);
  });
});
