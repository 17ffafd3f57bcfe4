import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { findAccessLink } from '@/lib/access/access-links';
import { may } from '@/lib/access/authorize';
import { actorForUser } from '@/lib/access/identify';
import { actorForSession } from '@/lib/access/identify-session';
import { createAccount } from '@/lib/clients/create-account';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { acceptInvitation } from '@/lib/sign-in/accept-invitation';
import { takeAttempt } from '@/lib/sign-in/attempts';
import { startSession } from '@/lib/sign-in/start-session';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { accepted, addStaffedClient, on, outcomeOf, rightsOf } from '@/lib/testing/people';
import { createApiKey } from './create-api-key';
import { disableUser } from './disable-user';
import { editUser } from './edit-user';
import { enableUser } from './enable-user';
import { getUser } from './get-user';
import { inviteUser } from './invite-user';
import { listUsers } from './list-users';
import { resendInvitation } from './resend-invitation';
import { resetPassword } from './reset-password';
import { resetSecondFactor } from './reset-second-factor';
import { setEntitlements } from './set-entitlements';
import { unlockUser } from './unlock-user';

useDatabase();

const PASSWORD = 'seven herons wade upstream';

let bank;
beforeAll(async () => {
  bank = await openBank();
});
afterEach(() => vi.unstubAllEnvs());

let guests = 0;
const newcomer = (more) => ({
  name: 'Guest',
  email: `guest${++guests}@example.com`,
  role: 'client_user',
  ...more,
});
const tokenOf = (url) => url.split('/').at(-1);
const lastAuditOf = async ({ id }) => (await auditOf(id)).at(-1);
const entitle = (actor, { id }, ...entitlements) => setEntitlements(actor, id, { entitlements });

async function lockOut({ id }) {
  const { email } = await getUser(bank.admin, id);
  for (let tries = 0; tries < LIMITS.wrongPasswordsPerAccount; tries++) await takeAttempt('password', email);
}

const TAKEOVERS = [
  (actor, id) => editUser(actor, id, { name: 'Other' }),
  enableUser,
  unlockUser,
  resendInvitation,
  resetPassword,
  resetSecondFactor,
];
const CHANGES = [...TAKEOVERS, disableUser, (actor, id) => entitle(actor, { id })];
const outcomes = async (changes, actor, { id }) => [
  ...new Set(await Promise.all(changes.map((change) => outcomeOf(change(actor, id))))),
];

test('each role reads and changes only the users that are its to manage', async () => {
  const [ours, theirs] = [await addStaffedClient(bank), await addStaffedClient(bank)];
  const clerk = await ours.addUser(on(null, 'view'));
  const [operator, auditor, teller] = await Promise.all(
    ['bank_operator', 'auditor', 'teller'].map((role) => bank.addUser({ role })),
  );
  expect(await outcomes([getUser, ...CHANGES], theirs.admin, clerk)).toEqual(['not_found']);
  expect(await outcomes([getUser, ...CHANGES], ours.admin, teller)).toEqual(['not_found']);
  expect(await outcomes([getUser, ...CHANGES], clerk, clerk)).toEqual(['forbidden']);
  expect(await outcomes([getUser, ...CHANGES], teller, clerk)).toEqual(['forbidden']);
  expect(await outcomes([getUser, ...CHANGES], operator, teller)).toEqual(['forbidden']);
  for (const user of [clerk, teller]) expect(await outcomes(CHANGES, auditor, user)).toEqual(['forbidden']);

  const listed = async (actor, clientId) => (await listUsers(actor, { clientId })).data.map(({ id }) => id);
  expect(await listed(theirs.admin)).toEqual([theirs.admin.id]);
  expect([await listed(theirs.admin, ours.clientId), await listed(operator, 'bank')]).toEqual([[], []]);
  expect(await listed(operator)).toContain(clerk.id);
  expect(await listed(auditor, 'bank')).toContain(teller.id);
});

test('the list tells each status apart, and takes a wildcard as text', async () => {
  const { admin, addUser } = await addStaffedClient(bank);
  const users = {
    active: admin,
    invited: await inviteUser(admin, newcomer({ name: '100% new' })),
    locked: await addUser(),
    disabled: await disableUser(admin, (await addUser()).id),
  };
  await lockOut(users.locked);
  for (const [status, { id }] of Object.entries(users)) {
    expect((await listUsers(admin, { status })).data).toMatchObject([{ id, status }]);
  }
  expect((await listUsers(admin, { search: '%' })).data).toMatchObject([{ id: users.invited.id }]);
});

describe('an admin who holds only some rights', () => {
  let client, limited;
  beforeAll(async () => {
    client = await addStaffedClient(bank);
    limited = await client.addAdmin(on(client.payables, 'view', 'add'));
  });

  test('grants no more by any path', async () => {
    const { payables, payroll, admin, addUser } = client;
    const clerk = await addUser();
    for (const request of [
      { entitlements: [on(payables, 'approve')] },
      { entitlements: [on(payroll, 'view')] },
      { entitlements: [on(null, 'view')] },
      { copyFromUserId: admin.id },
    ]) {
      for (const grant of [
        () => inviteUser(limited, newcomer(request)),
        () => createApiKey(limited, { name: 'Key', ...request }),
        () => setEntitlements(limited, clerk.id, request),
        () => setEntitlements(limited, limited.id, request),
      ]) {
        await expect(grant()).rejects.toThrow('which you do not hold');
      }
    }
    expect(await outcomeOf(inviteUser(limited, newcomer()))).toBe('forbidden');
    expect(await outcomeOf(inviteUser(limited, newcomer({ role: 'bank_admin' })))).toBe('forbidden');
    expect(await outcomeOf(editUser(limited, limited.id, { role: 'bank_admin' }))).toBe('invalid');
    expect(await outcomeOf(setEntitlements(limited, clerk.id, { copyFromUserId: limited.id }))).toBe('done');
  });

  test('can disable someone who holds more, but not take them over or bring them back', async () => {
    const approver = await client.addUser(on(client.payables, 'approve'));
    expect(await outcomes(TAKEOVERS, limited, approver)).toEqual(['holds_more']);
    await disableUser(limited, approver.id);
    expect(await outcomeOf(enableUser(limited, approver.id))).toBe('holds_more');
  });

  test('leaves the rights that they lack as they are, whether or not they name them', async () => {
    const { payables, payroll, PAYABLES, PAYROLL, addUser } = client;
    const clerk = await addUser(on(null, 'view'), on(payables, 'add', 'approve'), on(payroll, 'add'));
    const kept = { 'All accounts': ['view'], [PAYABLES]: ['approve'], [PAYROLL]: ['add'] };
    expect(rightsOf(await entitle(limited, clerk))).toEqual(kept);
    expect(rightsOf(await entitle(limited, clerk, on(null, 'view'), on(payroll, 'add', 'view')))).toEqual(
      kept,
    );
  });

  test('cannot spend a right that was taken from them while their request waited', async () => {
    const stale = await client.addAdmin(on(null, 'view', 'approve'));
    await entitle(client.admin, stale, on(null, 'view'));
    expect(await outcomeOf(entitle(stale, stale, on(null, 'approve')))).toBe('forbidden');
    await editUser(client.admin, stale.id, { role: 'client_user' });
    expect(await outcomeOf(editUser(stale, stale.id, { role: 'client_admin' }))).toBe('forbidden');
  });
});

describe('entitlements', () => {
  test('are audited in words, with both states, and only when they change', async () => {
    const { admin, payables, PAYABLES, addUser } = await addStaffedClient(bank);
    const clerk = await addUser(on(null, 'view', 'void'));
    const asked = [on(null, 'view'), on(payables, 'void', 'view'), on(`00${payables}`, 'add')];
    await entitle(admin, clerk, ...asked);
    const entry = await lastAuditOf(clerk);
    expect(entry.summary).toBe(
      `Changed the entitlements of ${clerk.name}: gave “Add checks” on ${PAYABLES}; ` +
        `took away “Void checks” on all accounts; left “Void checks” on ${PAYABLES}`,
    );
    expect([rightsOf(entry.before), rightsOf(entry.after)]).toEqual([
      { 'All accounts': ['view', 'void'] },
      { 'All accounts': ['view'], [PAYABLES]: ['add', 'void'] },
    ]);
    await entitle(admin, clerk, ...asked.toReversed());
    expect(await lastAuditOf(clerk)).toEqual(entry);
  });

  test('on all accounts cover one that is opened later', async () => {
    const { clientId, payables, payroll, addUser } = await addStaffedClient(bank);
    const clerk = await addUser(on(null, 'view'), on(payables, 'add'), on(payroll, 'add'));
    const { id } = await createAccount(bank.admin, { clientId, number: '77001', nickname: 'Later' });
    const actor = await actorForUser(clerk.id);
    expect([may(actor, 'view', id), may(actor, 'add', id)]).toEqual([true, false]);
  });

  test("refuse another client's account or user, an empty request and a stale one", async () => {
    const [ours, theirs] = [await addStaffedClient(bank), await addStaffedClient(bank)];
    const clerk = await getUser(ours.admin, (await ours.addUser(on(null, 'view'))).id);
    const [, accountId] = theirs.admin.accounts.keys();
    await entitle(ours.admin, clerk);
    for (const [request, outcome] of [
      [{ entitlements: [on(theirs.payables, 'view')] }, 'not_found'],
      [{ entitlements: [{ accountId, permissions: ['view'] }] }, 'not_found'],
      [{ copyFromUserId: theirs.admin.id }, 'not_found'],
      [{ copyFromUserId: ours.admin.id, entitlements: [] }, 'invalid'],
      [{}, 'invalid'],
      [{ entitlements: [on(null, 'view')], entitlementsTag: clerk.entitlementsTag }, 'changed'],
    ]) {
      expect(await outcomeOf(setEntitlements(bank.admin, clerk.id, request))).toBe(outcome);
    }
  });
});

describe('the last admin', () => {
  const demote = (actor, id) => editUser(actor, id, { role: 'client_user' });

  test('stays until another has accepted', async () => {
    const { admin } = await addStaffedClient(bank);
    const second = await inviteUser(admin, newcomer({ role: 'client_admin' }));
    expect(await outcomes([disableUser, demote], bank.admin, admin)).toEqual(['last_admin']);
    await accepted(second);
    expect(await outcomeOf(demote(admin, admin.id))).toBe('done');
  });

  test('can be replaced by another invitation while nobody has accepted', async () => {
    const { clientId, user: mistyped } = await bank.addClient();
    expect(await outcomeOf(disableUser(bank.admin, mistyped.id))).toBe('last_admin');
    await bank.addUser({ role: 'client_admin', clientId });
    expect(await outcomeOf(disableUser(bank.admin, mistyped.id))).toBe('done');
  });

  test('of the bank stays too, though an admin key exists', async () => {
    const person = await accepted(await bank.addUser({ role: 'bank_admin' }));
    const changes = [disableUser, (actor, id) => editUser(actor, id, { role: 'auditor' })];
    expect(await outcomes(changes, bank.admin, person)).toEqual(['last_admin']);
  });

  test.each([
    ['each other', (one, other) => [disableUser(one, other.id), demote(other, one.id)], 'forbidden'],
    ['themselves', (one, other) => [disableUser(one, one.id), demote(other, other.id)], 'last_admin'],
  ])('survives two who remove %s at once', async (_whom, race, refusal) => {
    for (let round = 0; round < 3; round++) {
      const { admin, addAdmin, clientId } = await addStaffedClient(bank);
      const results = await Promise.all(race(admin, await addAdmin()).map(outcomeOf));
      expect(results.sort()).toEqual(['done', refusal]);
      expect(await db().user.count({ where: { clientId, role: 'client_admin', disabledAt: null } })).toBe(1);
    }
  });
});

describe('a way back in', () => {
  let client;
  beforeAll(async () => {
    client = await addStaffedClient(bank);
  });

  test('by a new invitation voids the old one, and is not for someone who has accepted', async () => {
    const first = await inviteUser(client.admin, newcomer());
    expect(await db().mail.count({ where: { alert: { userId: first.id } } })).toBe(1);
    expect(await outcomeOf(resetPassword(client.admin, first.id))).toBe('not_accepted');
    const second = await resendInvitation(client.admin, first.id);
    expect(await findAccessLink(tokenOf(first.setupUrl))).toBeNull();
    await acceptInvitation(tokenOf(second.setupUrl), PASSWORD);
    expect(await outcomeOf(resendInvitation(client.admin, first.id))).toBe('already_accepted');
  });

  test('by a reset link reaches the admin only when there is no mail', async () => {
    const clerk = await client.addUser();
    const { resetUrl } = await resetPassword(client.admin, clerk.id);
    expect(await findAccessLink(tokenOf(resetUrl))).toMatchObject({ user: { id: clerk.id } });
    expect((await lastAuditOf(clerk)).summary).toContain('Was given a link');

    // No worker runs here, so the mail is only queued.
    vi.stubEnv('SMTP_URL', 'smtp://mail.invalid');
    vi.stubEnv('MAIL_FROM', 'alerts@bank.example.com');
    expect(await resetPassword(client.admin, clerk.id)).toEqual({ mailed: true, resetUrl: null });
    expect(await findAccessLink(tokenOf(resetUrl))).toBeNull();
  });

  test('by unlocking and forgetting the authenticator is given by another admin', async () => {
    const admin = await client.addAdmin();
    await lockOut(admin);
    await db().user.update({
      where: { id: admin.id },
      data: { totpSecret: 'sealed', totpEnabledAt: new Date() },
    });
    expect(await outcomes([unlockUser, resetPassword, resetSecondFactor], admin, admin)).toEqual([
      'own_sign_in',
    ]);
    expect((await unlockUser(client.admin, admin.id)).status).toBe('active');
    expect((await resetSecondFactor(client.admin, admin.id)).secondFactor).toBe(false);
    expect((await auditOf(admin.id)).slice(-2).map(({ action }) => action)).toEqual([
      'user.unlocked',
      'user.second_factor_reset',
    ]);
  });
});

test('a change takes effect on the next request, and enabling revives no session or link', async () => {
  const { admin, clientId } = await addStaffedClient(bank);
  const guest = newcomer();
  const { id, setupUrl } = await inviteUser(admin, guest);
  await acceptInvitation(tokenOf(setupUrl), PASSWORD);
  const session = await startSession(guest.email, PASSWORD);

  await entitle(admin, { id }, on(null, 'view'));
  await editUser(admin, id, { name: 'Renamed', role: 'client_admin' });
  expect(await actorForSession(session)).toMatchObject({
    name: 'Renamed',
    role: 'client_admin',
    clientWide: ['view'],
  });

  const { resetUrl } = await resetPassword(admin, id);
  await disableUser(admin, id);
  expect([await actorForSession(session), await startSession(guest.email, PASSWORD)]).toEqual([null, null]);
  await enableUser(admin, id);
  expect([await actorForSession(session), await findAccessLink(tokenOf(resetUrl))]).toEqual([null, null]);

  const next = await startSession(guest.email, PASSWORD);
  expect(await actorForSession(next)).toMatchObject({ id });
  await db().client.update({ where: { id: clientId }, data: { closedAt: new Date() } });
  expect(await actorForSession(next)).toBeNull();
  expect((await getUser(bank.admin, id)).status).toBe('client_closed');
  expect(await outcomeOf(inviteUser(bank.admin, newcomer({ clientId })))).toBe('client_closed');
});
