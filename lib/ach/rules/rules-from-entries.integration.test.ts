import { beforeAll, describe, expect, test } from 'vitest';
import { updateClient } from '@/lib/clients/update-client';
import { db } from '@/lib/db/client';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { getException } from '@/lib/exceptions/get-exception';
import { exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { acceptProposals } from './accept-proposals';
import { endAchRule } from './change-rule';
import { createAchRule } from './create-rule';
import { listProposals } from './list-proposals';
import { listAchRules } from './list-rules';
import { getStandingRule, payAndAllow } from './pay-and-allow';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-25T15:00:00Z');
});

const POWER = '1234567890';

async function openClient(settings) {
  const client = await bank.addClient(settings);
  const { user, account } = client;
  return {
    ...client,
    add: (terms) => createAchRule(user, { account, action: 'allow', ...terms }),
    rules: async () => (await listAchRules(user, {})).data,
    proposals: async () => (await listProposals(user, {})).data,
    async debit(...entries) {
      await bank.present(nachaFile(entries.map((entry) => ({ account, amountCents: 10_000, ...entry }))));
      return exceptionsOf(user, { state: 'open' });
    },
  };
}

test('a company ID that no rule could hold is neither proposed nor allowed', async () => {
  const { user, account, proposals } = await openClient({ achService: true });
  const file = nachaFile(['CAFE', '', POWER].map((companyId) => ({ account, amountCents: 100, companyId })));
  await bank.present(file.replaceAll('CAFE', 'CAFÉ'));
  const open = await exceptionsOf(user);
  for (const { id } of open.slice(0, 2)) {
    await expect(payAndAllow(user, id, { maxAmountCents: null })).rejects.toMatchObject({
      code: 'not_allowable',
    });
  }
  for (const { id } of open) await decideException(user, id, { decision: 'pay' });
  expect(await proposals()).toMatchObject([{ companyId: POWER }]);
});

describe('pay and add a rule', () => {
  const openScreened = () => openClient({ achService: true });

  test('pays the entry, and the next one raises nothing', async () => {
    const { user, debit } = await openScreened();
    const [{ id, version }] = await debit({});
    expect(await getStandingRule(user, id)).toEqual({ rule: null });
    expect(await payAndAllow(user, id, { maxAmountCents: 12_000, secCode: 'CCD', version })).toMatchObject({
      exception: { state: 'decided', decision: 'pay' },
      rule: { description: `Allow CCD debits from CITY POWER (${POWER}), up to $120.00`, state: 'in_force' },
    });
    expect(await debit({ amountCents: 12_000 })).toEqual([]);
  });

  test('raises the limit that was passed, and keeps the rest of that rule', async () => {
    const { user, add, debit, rules } = await openScreened();
    const rule = await add({ companyId: POWER, maxAmountCents: 5000, maxCount: 4, countPeriod: 'month' });
    const [{ id }] = await debit({});
    expect((await getStandingRule(user, id)).rule.id).toBe(rule.id);
    await expect(payAndAllow(user, id, { maxAmountCents: 15_000, ruleVersion: null })).rejects.toMatchObject({
      code: 'changed',
    });
    await payAndAllow(user, id, { maxAmountCents: 15_000, ruleVersion: 1 });
    expect(await rules()).toMatchObject([{ id: rule.id, maxAmountCents: 15_000, maxCount: 4 }]);
  });

  test('does not raise a limit that holds for every originator', async () => {
    const { user, add, debit, rules } = await openScreened();
    await add({ maxAmountCents: 5000 });
    await payAndAllow(user, (await debit({}))[0].id, { maxAmountCents: null });
    expect(await rules()).toMatchObject([
      { companyId: POWER, maxAmountCents: null },
      { companyId: null, maxAmountCents: 5000 },
    ]);
  });

  test('makes one rule of two entries paid at once', async () => {
    const { user, debit, rules } = await openScreened();
    const open = await debit({}, { amountCents: 9000 });
    await Promise.all(open.map(({ id }) => payAndAllow(user, id, { maxAmountCents: 12_000 })));
    expect(await rules()).toHaveLength(1);
    expect(await exceptionsOf(user)).toMatchObject([{ decision: 'pay' }, { decision: 'pay' }]);
  });

  test('refuses what no allow would let through', async () => {
    const { user, account, add, debit } = await openScreened();
    await add({ action: 'block', companyId: 'BAD' });
    await add({ action: 'block', direction: 'credit' });
    await bank.present(presentmentCsv(account, [{ serial: 9 }]));
    const open = await debit({ companyId: 'BAD' }, { code: 22 }, { secCode: 'ARC', serial: '77' });
    expect(open).toHaveLength(4);
    for (const { id } of open) {
      await expect(payAndAllow(user, id, { maxAmountCents: null })).rejects.toMatchObject({
        code: 'not_allowable',
      });
    }
  });

  test('does neither half when one is refused', async () => {
    const { user, clientId, debit, rules } = await openScreened();
    const [{ id }] = await debit({});
    const holding = (permission) =>
      bank.addUser({ role: 'client_user', clientId, entitlements: [{ permissions: ['view', permission] }] });
    const refusals = [
      [user, { maxAmountCents: 9999 }, { fields: { maxAmountCents: expect.stringContaining('$100.00') } }],
      [user, { secCode: 'PPD' }, { fields: { secCode: expect.stringContaining('CCD') } }],
      [user, { maxCount: 2 }, { fields: { countPeriod: expect.any(String) } }],
      [user, { version: 7 }, { code: 'changed' }],
      [await holding('decide_ach'), {}, { kind: 'forbidden' }],
      [await holding('keep_ach_rules'), {}, { kind: 'forbidden' }],
      [(await openScreened()).user, {}, { kind: 'not_found' }],
    ];
    for (const [actor, input, refusal] of refusals) {
      await expect(payAndAllow(actor, id, { maxAmountCents: null, ...input })).rejects.toMatchObject(refusal);
    }
    expect([(await getException(user, id)).state, await rules()]).toEqual(['open', []]);
  });

  test.each([
    ['ach_rule', 'decided', 'awaiting_approval'],
    ['pay_decision', 'awaiting_approval', 'in_force'],
  ])('under dual approval of %s, only that half waits', async (kind, exceptionState, ruleState) => {
    const { user, clientId, debit } = await openScreened();
    await updateClient(bank.admin, clientId, { approvalKinds: [kind], approvalThresholdCents: 0 });
    const { exception, rule } = await payAndAllow(user, (await debit({}))[0].id, { maxAmountCents: 12_000 });
    expect([exception.state, rule.state]).toEqual([exceptionState, ruleState]);
  });
});

describe('starter rules', () => {
  test('sum up the debits paid before the service was on', async () => {
    const { debit, proposals } = await openClient({});
    await debit(
      { amountCents: 41_250, date: '2026-11-02' },
      { date: '2026-11-24' },
      { companyId: 'MIXED', companyName: 'WATER WORKS', secCode: 'PPD' },
      { companyId: 'MIXED', companyName: 'WATER WORKS', secCode: 'WEB' },
      { companyId: 'CREDIT', code: 22 },
      { companyId: 'PRENOTE', code: 28, amountCents: 0 },
      { companyId: 'STORE', secCode: 'BOC', serial: '12' },
    );
    expect(await proposals()).toMatchObject([
      {
        companyId: POWER,
        secCode: 'CCD',
        count: 2,
        firstDate: '2026-11-02',
        lastDate: '2026-11-24',
        largestCents: 41_250,
        suggestedMaxCents: 50_000,
        resembles: null,
      },
      { companyId: 'MIXED', secCode: null },
    ]);
  });

  test('leave out an originator that a rule speaks of, or did', async () => {
    const { user, add, debit, proposals } = await openClient({});
    await debit(...['ALLOWED', 'ENDED', 'BLOCKED', 'SMALL'].map((companyId) => ({ companyId })), {
      secCode: 'WEB',
    });
    await add({ companyId: 'ALLOWED' });
    await endAchRule(user, (await add({ companyId: 'ENDED' })).id);
    await add({ action: 'block', companyId: 'BLOCKED' });
    await add({ action: 'block', secCode: 'WEB' });
    await add({ action: 'block', maxAmountCents: 10_000 });
    expect(await proposals()).toMatchObject([{ companyId: 'SMALL' }]);
  });

  test('flag a like name under another company ID', async () => {
    const { add, debit, proposals } = await openClient({});
    await add({ companyId: 'REAL', companyName: 'City Power, Inc.' });
    await debit(
      { companyName: 'CITY P0WER' },
      { companyId: 'A', companyName: 'GAS CO' },
      { companyId: 'B', companyName: 'GAS LLC' },
    );
    expect((await proposals()).map(({ resembles }) => resembles)).toMatchObject([
      { companyId: 'REAL', allowed: true },
      { companyId: 'B', allowed: false },
      { companyId: 'A', allowed: false },
    ]);
  });

  test('are accepted all or none, once, and only by their own client', async () => {
    const [{ user, account, debit, rules, proposals }, stranger] = [
      await openClient({}),
      await openClient({}),
    ];
    await debit({}, { companyId: 'GAS', companyName: 'GAS' });
    const accept = (actor, ...ids) =>
      acceptProposals(actor, {
        proposals: ids.map((companyId) => ({ account, companyId, maxAmountCents: 70_000 })),
      });

    expect((await listProposals(stranger.user, { account })).data).toEqual([]);
    await expect(accept(stranger.user, POWER)).rejects.toMatchObject({ kind: 'not_found' });
    await expect(accept(user, POWER, 'UNSEEN')).rejects.toMatchObject({ code: 'not_proposed' });
    await expect(accept(user, POWER, POWER)).rejects.toMatchObject({ code: 'not_proposed' });
    expect(await rules()).toEqual([]);

    await Promise.allSettled([accept(user, POWER, 'GAS'), accept(user, POWER, 'GAS')]);
    expect(await rules()).toMatchObject([
      { companyName: 'GAS', maxAmountCents: 70_000 },
      { companyId: POWER, secCode: 'CCD' },
    ]);
    expect(await proposals()).toEqual([]);
  });

  test('come from what people paid, never from what they returned or left to the default', async () => {
    const { user, clientId, debit, proposals } = await openClient({ achService: true });
    await db().account.updateMany({ where: { clientId }, data: { achDefaultDecision: 'pay' } });
    const [paid, once, returned] = await debit(
      {},
      { companyId: 'TWICE' },
      { companyId: 'TWICE' },
      { companyId: 'IGNORED' },
      { amountCents: 900_000 },
    );
    for (const { id } of [paid, once]) await decideException(user, id, { decision: 'pay' });
    await decideException(user, returned.id, { decision: 'return', reason: 'unauthorized' });
    await bank.setClock(paid.deadline);
    expect(await proposals()).toMatchObject([{ companyId: POWER, count: 1, largestCents: 10_000 }]);
  });
});
