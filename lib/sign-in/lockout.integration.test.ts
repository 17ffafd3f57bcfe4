import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { withinRequest } from '@/lib/core/request-scope';
import { db } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addEnrolledPerson, addPerson, callAs, codeOf, minutesAgo, outcomesOf } from '@/lib/testing/sign-in';
import { attemptKey } from './attempts';
import { callerNetwork } from './caller-network';
import { enterCode } from './enter-code';
import { lockedUntil, unlock } from './lockout';
import { setPassword } from './set-password';
import { startSession } from './start-session';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const GUESS = 'not the password';
const times = (count, make) => Array.from({ length: count }, make);
const guess = (email, count) => outcomesOf(times(count, () => startSession(email, GUESS)));
const from = (address, work) => withinRequest({ address, userAgent: null }, work);

test('of many guesses at once only ten are judged, whether or not the address has an account', async () => {
  const person = await addPerson(bank);
  for (const email of [person.email, 'typed-by-mistake@example.com']) {
    expect((await guess(email, 25)).sort()).toEqual([
      ...times(15, () => 'locked'),
      ...times(10, () => 'wrong'),
    ]);
  }
  await expect(person.signIn()).rejects.toMatchObject({ code: 'locked' });

  for (const subject of [person.id, 'unknown']) {
    const actions = (await auditOf(subject)).map(({ action }) => action);
    expect(actions.filter((action) => action === 'user.sign_in_failed')).toHaveLength(10);
    expect(actions.filter((action) => action === 'user.locked_out')).toHaveLength(1);
  }
  const [{ kept }] = await db().$queryRaw`
    SELECT (SELECT string_agg(e::text, '') FROM audit_entries e) || string_agg(c::text, '') AS kept
    FROM attempt_counts c`;
  expect(kept).not.toMatch(/typed-by-mistake|not the password/);
});

test.each([
  ['lapses', () => db().attemptCount.updateMany({ data: { lapsesAt: minutesAgo(1) } })],
  ['is lifted by an admin', ({ email }) => unlock(email)],
])("a lock outlasts the sandbox's clock and further tries, and %s", async (_name, open) => {
  const person = await addPerson(bank);
  await guess(person.email, 10);
  const locks = await lockedUntil([person.email, 'admin@example.com']);
  expect([...locks.keys()]).toEqual([person.email]);
  await bank.setClockWithoutJobs('2099-01-01T00:00:00Z');
  expect(await guess(person.email, 1)).toEqual(['locked']);
  expect(await lockedUntil([person.email])).toEqual(locks);

  await open(person);
  expect(await person.signIn()).not.toBeNull();
});

test('a right password, even as the last try, starts the count again', async () => {
  const person = await addPerson(bank);
  await guess(person.email, 9);
  expect(await person.signIn()).not.toBeNull();
  expect(await guess(person.email, 2)).toEqual(['wrong', 'wrong']);
});

test('five wrong codes lock the second step, and neither the password nor a new one opens it', async () => {
  const person = await addEnrolledPerson(bank);
  const session = await person.signIn();
  const outcomes = await outcomesOf(times(12, () => enterCode(session, 'WRONG')));
  expect(outcomes.sort()).toEqual([...times(5, () => 'invalid'), ...times(7, () => 'locked')]);

  await setPassword(person.id, 'quite another password');
  const again = await person.signIn('quite another password');
  await expect(enterCode(again, codeOf(person.secret, 1))).rejects.toMatchObject({ code: 'locked' });
  expect((await lockedUntil([person.email])).size).toBe(1);
});

test('wrong tries at the current password count too, with an Idempotency-Key or without', async () => {
  const { session, email } = await addPerson(bank);
  await guess(email, 9);
  const change = { currentPassword: GUESS, password: 'quite another password' };
  const send = () => callAs(session, 'PUT', '/profile/password', change, { 'idempotency-key': 'one' });
  expect([(await send()).code, (await send()).code]).toEqual(['invalid', 'locked']);
});

test('a network address is locked by its wrong guesses alone, and no other with it', async () => {
  const person = await addPerson(bank);
  const almost = { count: LIMITS.wrongGuessesPerAddress - 1, lapsesAt: minutesAgo(-10) };
  await db().attemptCount.create({ data: { key: attemptKey('guess_from', '192.0.2.7'), ...almost } });
  await from('192.0.2.7', async () => {
    for (let turn = 0; turn < 2; turn++) expect(await person.signIn()).not.toBeNull();
    expect(await guess('someone@example.com', 1)).toEqual(['wrong']);
    await expect(person.signIn()).rejects.toMatchObject({ code: 'locked' });
  });
  expect(await from('192.0.2.8', person.signIn)).not.toBeNull();
  expect(await auditOf('unknown')).toContainEqual(
    expect.objectContaining({ action: 'user.address_locked_out', address: '192.0.2.7' }),
  );
});

test('the addresses of one IPv6 network count as one', () => {
  const [a, b, other] = ['2001:db8::1', '2001:0db8:0:0:a:b:c:d', '2001:db8::1:0:0:0:1'].map((address) =>
    from(address, callerNetwork),
  );
  expect(a).toBe(b);
  expect(a).not.toBe(other);
});
