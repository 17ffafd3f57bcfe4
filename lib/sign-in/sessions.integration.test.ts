import { beforeAll, expect, test } from 'vitest';
import { actorForSession } from '@/lib/access/identify-session';
import { withinRequest } from '@/lib/core/request-scope';
import { db } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addPerson, callAs, minutesAgo } from '@/lib/testing/sign-in';
import { forgetOldSignIns } from './forget-old-sign-ins';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const age = (id, data) => db().session.update({ where: { id }, data });
const byKey = (method, path, body?) =>
  callAs('', method, path, body, { authorization: `Bearer ${bank.apiKey}` });
const changeSettings = (changes) => byKey('PATCH', '/bank/sign-in-settings', changes);

test('only a sign of the person puts off the idle time-out, and nothing the absolute one', async () => {
  const { session } = await addPerson(bank);
  const { lastSeenAt } = await age(session, { lastSeenAt: minutesAgo(20) });
  const seenSince = () => db().session.count({ where: { id: session, lastSeenAt: { gt: lastSeenAt } } });
  for (const path of ['/alerts', '/profile/activity'])
    expect((await callAs(session, 'GET', path)).status).toBe(200);
  expect(await seenSince()).toBe(0);

  expect(await callAs(session, 'PUT', '/profile/activity')).toMatchObject({ renewable: true });
  expect(await seenSince()).toBe(1);
  await age(session, { startedAt: minutesAgo(710) });
  expect(await callAs(session, 'PUT', '/profile/activity')).toMatchObject({ renewable: false });
  await age(session, { lastSeenAt: minutesAgo(31) });
  expect(await callAs(session, 'PUT', '/profile/activity')).toMatchObject({ status: 401 });
});

test("the bank's time-outs hold at once, and longer ones revive nobody", async () => {
  const { session: idle, signIn } = await addPerson(bank);
  const [old, fresh] = [await signIn(), await signIn()];
  await age(idle, { lastSeenAt: minutesAgo(11) });
  await age(old, { startedAt: minutesAgo(61) });
  const alive = () => Promise.all([idle, old, fresh].map(async (id) => (await actorForSession(id)) !== null));
  expect(await alive()).toEqual([true, true, true]);

  await changeSettings({ sessionIdleMinutes: 10, sessionHours: 1 });
  expect(await alive()).toEqual([false, false, true]);
  await changeSettings({ sessionIdleMinutes: 30, sessionHours: 12 });
  expect(await alive()).toEqual([false, false, true]);
  expect((await auditOf('sign-in settings')).at(-1)).toMatchObject({
    before: { sessionHours: 1 },
    after: { sessionHours: 12 },
  });
});

test('the settings are for a bank admin, within their range', async () => {
  const { session } = await addPerson(bank, { role: 'auditor' });
  expect(await callAs(session, 'GET', '/bank/sign-in-settings')).toMatchObject({
    secondFactorRule: 'optional',
  });
  expect(await callAs(session, 'PATCH', '/bank/sign-in-settings', {})).toMatchObject({ status: 403 });
  expect((await changeSettings({ sessionHours: 25 })).errors).toEqual({
    sessionHours: 'Give a whole number from 1 to 24.',
  });
  expect((await changeSettings({ clientPasswords: false })).detail).toContain('Set up single sign-on first');
});

test("a person sees and ends their own sign-ins, and nobody else's", async () => {
  const [person, stranger] = [await addPerson(bank), await addPerson(bank)];
  const userAgent = 'Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/140.0 Safari/537.36 Edg/140.0';
  const other = await withinRequest({ address: '192.0.2.7', userAgent }, person.signIn);
  const list = async () => (await callAs(person.session, 'GET', '/profile/sessions')).data;
  expect(await list()).toMatchObject([
    { id: other, state: 'active', address: '192.0.2.7', browser: 'Edge on Windows', method: 'password' },
    { id: person.session, state: 'current' },
  ]);

  expect(await callAs(stranger.session, 'DELETE', `/profile/sessions/${other}`)).toMatchObject({
    status: 404,
  });
  await callAs(person.session, 'DELETE', `/profile/sessions/${other}`);
  expect((await list()).map(({ state }) => state)).toEqual(['ended', 'current']);

  const third = await person.signIn();
  await callAs(person.session, 'DELETE', '/profile/sessions');
  expect([await actorForSession(person.session), await actorForSession(third)]).toEqual([null, null]);
  expect(await actorForSession(stranger.session)).not.toBeNull();
});

test('an API key has no profile', async () => {
  for (const path of ['/profile', '/profile/sessions', '/profile/activity']) {
    expect(await byKey('GET', path)).toMatchObject({ status: 403 });
  }
});

test('sign-ins are forgotten after 90 days, and the time of the last is kept', async () => {
  const { id, session, signIn } = await addPerson(bank);
  const recent = await signIn();
  await age(session, { startedAt: minutesAgo(91 * 24 * 60) });
  await forgetOldSignIns();
  const { sessions, lastSignInAt } = await db().user.findUnique({
    where: { id },
    include: { sessions: true },
  });
  expect(sessions).toMatchObject([{ id: recent, admittedAt: lastSignInAt }]);
});
