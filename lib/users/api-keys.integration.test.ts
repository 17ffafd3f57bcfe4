import { beforeAll, describe, expect, test } from 'vitest';
import { actorFor, actorForApiKey } from '@/lib/access/identify';
import { idsInSameHands } from '@/lib/access/same-hands';
import { db, transaction } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { accepted, addStaffedClient, on, outcomeOf, rightsOf } from '@/lib/testing/people';
import { createApiKey } from './create-api-key';
import { disableUser } from './disable-user';
import { editUser } from './edit-user';
import { enableUser } from './enable-user';
import { getApiKey } from './get-api-key';
import { listApiKeys } from './list-api-keys';
import { resetPassword } from './reset-password';
import { resetSecondFactor } from './reset-second-factor';
import { revokeApiKey } from './revoke-api-key';
import { setEntitlements } from './set-entitlements';
import { unlockUser } from './unlock-user';

useDatabase();

let bank, client, bankAdmin;
beforeAll(async () => {
  bank = await openBank('2026-11-24T15:00:00Z');
  client = await addStaffedClient(bank);
  bankAdmin = await accepted(await bank.addUser({ role: 'bank_admin' }));
});

const makeKey = (actor, more) => createApiKey(actor, { name: 'Ledger', ...more });
const viewOf = ({ id }) => getApiKey(bankAdmin, id);
const works = async ({ key }) => (await actorForApiKey(key)) !== null;

function gate() {
  let resolve;
  const promise = new Promise((open) => (resolve = open));
  return { promise, resolve };
}

test('a key is kept as a hash and a prefix, and is refused once revoked', async () => {
  const made = await makeKey(client.admin);
  const kept = [await db().apiKey.findMany(), (await auditOf(made.id))[0].after, await viewOf(made)];
  expect(JSON.stringify(kept)).not.toContain(made.key.slice(10));
  expect((await listApiKeys(client.admin, { search: made.key.slice(0, 10) })).data).toMatchObject([
    { id: made.id },
  ]);

  const other = await addStaffedClient(bank);
  expect(await outcomeOf(revokeApiKey(other.admin, made.id))).toBe('not_found');
  expect((await listApiKeys(other.admin, { clientId: client.clientId })).data).toEqual([]);
  expect(await outcomeOf(revokeApiKey(await bank.addUser({ role: 'auditor' }), made.id))).toBe('forbidden');
  expect(await works(made)).toBe(true);

  const twice = await Promise.all([1, 2].map(() => outcomeOf(revokeApiKey(client.admin, made.id))));
  expect([twice.sort(), await works(made)]).toEqual([['already_revoked', 'done'], false]);
});

test("a key expires as its day begins in the bank's zone, for work done later too", async () => {
  expect(await outcomeOf(makeKey(client.admin, { expiresOn: '2026-11-24' }))).toBe('invalid');
  const made = await makeKey(client.admin, { expiresOn: '2026-11-25' });
  await bank.setClockWithoutJobs('2026-11-25T05:59:59Z');
  expect(await works(made)).toBe(true);
  await bank.setClockWithoutJobs('2026-11-25T06:00:00Z');
  expect([await works(made), await actorFor('api_key', made.id)]).toEqual([false, null]);
  expect((await listApiKeys(client.admin, { status: 'expired' })).data).toMatchObject([
    { id: made.id, status: 'expired' },
  ]);
});

test("a closed client's key is refused", async () => {
  const { clientId } = await bank.addClient();
  const made = await makeKey(bankAdmin, { clientId });
  await db().client.update({ where: { id: clientId }, data: { closedAt: new Date() } });
  expect([await works(made), (await viewOf(made)).status]).toEqual([false, 'client_closed']);
});

test('use is noted at most once a minute, and a locked row holds up no request', async () => {
  const [recent, stale] = [await makeKey(client.admin), await makeKey(client.admin)];
  const usedAgo = async ({ id }, seconds) => {
    const lastUsedAt = new Date(Date.now() - seconds * 1000);
    await db().apiKey.update({ where: { id }, data: { lastUsedAt } });
    return lastUsedAt.toISOString();
  };
  const [recently, longAgo] = [await usedAgo(recent, 1), await usedAgo(stale, 61)];

  const [held, released] = [gate(), gate()];
  const holding = transaction(async () => {
    await db().apiKey.update({ where: { id: stale.id }, data: { name: 'Held' } });
    held.resolve();
    await released.promise;
  });
  await held.promise;
  expect(await works(stale)).toBe(true);
  released.resolve();
  await holding;

  expect([await works(recent), await works(stale)]).toEqual([true, true]);
  await expect.poll(async () => (await viewOf(stale)).lastUsedAt).not.toBe(longAgo);
  expect((await viewOf(recent)).lastUsedAt).toBe(recently);
});

describe("a client's key", () => {
  test('loses for good each right that its maker loses, and ends with the last', async () => {
    const { admin, addAdmin, payables, PAYABLES } = client;
    const maker = await addAdmin();
    const made = await makeKey(maker, { entitlements: [on(null, 'view', 'upload', 'void')] });
    const leave = (...entitlements) => setEntitlements(admin, maker.id, { entitlements });

    await leave(on(null, 'view', 'add'), on(payables, 'upload'));
    await leave(on(null, 'view', 'upload', 'void'));
    expect(rightsOf(await viewOf(made))).toEqual({ 'All accounts': ['view'], [PAYABLES]: ['upload'] });
    expect((await actorForApiKey(made.key)).clientWide).toEqual(['view']);

    await leave(on(null, 'add'));
    expect((await auditOf(made.id)).map(({ action }) => action)).toEqual([
      'api_key.created',
      'api_key.narrowed',
      'api_key.revoked',
    ]);
  });

  test('is revoked when its maker is disabled, unless the bank made it', async () => {
    const [maker, operator] = [await client.addAdmin(), await bank.addUser({ role: 'bank_operator' })];
    const [own, banks] = [await makeKey(maker), await makeKey(operator, { clientId: client.clientId })];
    for (const { id } of [maker, operator]) await disableUser(bankAdmin, id);
    await enableUser(bankAdmin, maker.id);
    expect([await works(own), await works(banks)]).toEqual([false, true]);
    expect((await viewOf(own)).revokedNote).toBe(
      `Revoked by ${bankAdmin.name}, because ${maker.name} was disabled.`,
    );
  });

  test('cannot slip out while its maker is being disabled', async () => {
    for (let round = 0; round < 3; round++) {
      const maker = await client.addAdmin();
      const making = () => outcomeOf(makeKey(maker));
      await Promise.all([making(), disableUser(client.admin, maker.id), making(), making().then(making)]);
      expect(await db().apiKey.count({ where: { makerId: maker.id, revokedAt: null } })).toBe(0);
    }
  });
});

describe("the bank's own key", () => {
  test('is made by a bank admin alone, and has no entitlements', async () => {
    for (const actor of [client.admin, await bank.addUser({ role: 'bank_operator' })]) {
      expect(await outcomeOf(makeKey(actor, { role: 'teller' }))).toBe('forbidden');
    }
    expect(await outcomeOf(makeKey(bankAdmin, { role: 'teller', entitlements: [] }))).toBe('invalid');
  });

  test('passes its maker on to the keys that it makes, and ends when their role falls below it', async () => {
    const maker = await accepted(await bank.addUser({ role: 'bank_admin' }));
    const parent = await makeKey(maker, { role: 'bank_admin' });
    const byParent = async (role) => makeKey(await actorForApiKey(parent.key), { role });
    const [auditing, telling] = [await byParent('auditor'), await byParent('teller')];
    expect(await idsInSameHands(maker)).toContain(telling.id);

    await editUser(bankAdmin, maker.id, { role: 'bank_operator' });
    expect(await Promise.all([parent, auditing, telling].map(works))).toEqual([false, false, true]);
  });

  test('makes no key that outlasts it', async () => {
    const parent = await makeKey(bankAdmin, { role: 'bank_admin', expiresOn: '2027-01-10' });
    const actor = await actorForApiKey(parent.key);
    const expiryOf = async (more) => (await viewOf(await makeKey(actor, more))).expiresAt;
    for (const side of [{ role: 'bank_admin' }, { clientId: client.clientId }]) {
      expect(await expiryOf(side)).toBe('2027-01-10T06:00:00.000Z');
      expect(await expiryOf({ ...side, expiresOn: '2027-01-10' })).toBe('2027-01-10T06:00:00.000Z');
      expect(await expiryOf({ ...side, expiresOn: '2027-01-09' })).toBe('2027-01-09T06:00:00.000Z');
      expect(await outcomeOf(makeKey(actor, { ...side, expiresOn: '2027-01-11' }))).toBe('invalid');
    }
  });

  test('cannot unlock or reset its own maker', async () => {
    const actor = await actorForApiKey((await makeKey(bankAdmin, { role: 'bank_admin' })).key);
    for (const letIn of [resetPassword, resetSecondFactor, unlockUser])
      expect(await outcomeOf(letIn(actor, bankAdmin.id))).toBe('own_sign_in');
    expect(await outcomeOf(resetPassword(actor, (await accepted(await client.addAdmin())).id))).toBe('done');
  });

  test('from the set-up is listed, and can be revoked', async () => {
    const [setUp] = (await listApiKeys(bankAdmin, { clientId: 'bank', search: 'Set-up' })).data;
    await revokeApiKey(bankAdmin, setUp.id);
    expect(await actorForApiKey(bank.apiKey)).toBeNull();
  });
});
