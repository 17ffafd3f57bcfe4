import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { getExceptionContext } from '@/lib/exceptions/get-context';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { verifyCheck } from '@/lib/teller/verify-check';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { createAchRule } from './rules/create-rule';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
});

async function clientWith(rules, ...settings) {
  const client = await bank.addClient(...(settings.length ? settings : [{ achService: true }]));
  const { user, account } = client;
  for (const rule of rules) await createAchRule(user, { account, action: 'allow', ...rule });
  return {
    ...client,
    receive: (...entries) =>
      bank.present(
        nachaFile(entries.map((entry) => ({ account, amountCents: 10_000, companyId: 'GAS', ...entry }))),
      ),
    flagged: async () =>
      (await exceptionsOf(user)).map(({ amountCents, reasons }) => [amountCents, ...reasons]),
  };
}

describe('rules', () => {
  test('every entry is matched, an exception or ignored', async () => {
    const off = await bank.addClient();
    const { receive, flagged } = await clientWith([
      { companyId: 'GAS', maxAmountCents: 500 },
      { action: 'block', secCode: 'WEB' },
      { action: 'block', direction: 'credit', companyId: 'SHADY' },
    ]);
    const file = await receive(
      { amountCents: 500 },
      { amountCents: 501 },
      { amountCents: 3, secCode: 'WEB' },
      { amountCents: 4, companyId: 'OTHER' },
      { amountCents: 5, companyId: 'OTHER', code: 22 },
      { amountCents: 6, companyId: 'SHADY', code: 22 },
      { amountCents: 0, companyId: 'OTHER', code: 28 },
      { amountCents: 7, companyId: 'OTHER', code: 28 },
      { account: off.account },
      { account: '999' },
    );
    expect(file).toMatchObject({
      itemCount: 10,
      matchedCount: 3,
      exceptionCount: 5,
      noServiceCount: 1,
      unknownAccountCount: 1,
    });
    expect(await flagged()).toEqual([
      [501, 'ach_over_limit'],
      [3, 'ach_blocked'],
      [4, 'ach_unauthorized'],
      [6, 'ach_blocked'],
      [7, 'ach_unauthorized'],
    ]);
    expect(await db().achEntry.count({ where: { item: { fileId: file.id } } })).toBe(9);
  });

  test('a count runs on from file to file, takes in what a person paid, and starts again each period', async () => {
    const { user, receive, flagged } = await clientWith([
      { companyId: 'GAS', maxAmountCents: 100, maxCount: 3, countPeriod: 'month' },
    ]);
    await receive({ amountCents: 101 }, { amountCents: 102 }, { amountCents: 1 });
    await decideException(user, (await exceptionsOf(user))[0].id, { decision: 'pay' });
    await receive({ amountCents: 2 }, { amountCents: 3 }, { amountCents: 4, date: '2026-12-01' });
    expect(await flagged()).toEqual([101, 102, 3].map((cents) => [cents, 'ach_over_limit']));
  });

  test('an entry of zero neither uses up a count nor is stopped by one', async () => {
    const { receive, flagged } = await clientWith([{ companyId: 'GAS', maxCount: 1, countPeriod: 'month' }]);
    const advice = { amountCents: 0, code: 29 };
    await receive(advice);
    await receive(advice, { amountCents: 1 }, advice, { amountCents: 2 });
    expect(await flagged()).toEqual([[2, 'ach_over_limit']]);
  });

  test('a file that is backed out gives its count back', async () => {
    const { receive, flagged } = await clientWith([{ maxCount: 1, countPeriod: 'day' }]);
    await backOutPresentmentFile(bank.admin, (await receive({}, {})).id);
    expect(await receive({})).toMatchObject({ matchedCount: 1 });
    expect(await flagged()).toEqual([]);
  });

  test('an entry that comes again is a repeat, but one that only shares its trace is not', async () => {
    const { receive } = await clientWith([{ companyId: 'GAS' }]);
    const trace = '987654320000042';
    await receive({ trace });
    for (const other of [
      { code: 22 },
      { serial: 'INVOICE 2' },
      { description: 'LATE FEE' },
      { secCode: 'WEB' },
    ]) {
      expect(await receive({ trace, ...other })).toMatchObject({ matchedCount: 1, repeatCount: 0 });
    }
    expect(await receive({ trace, companyId: 'OTHER' }, { trace })).toMatchObject({
      exceptionCount: 1,
      repeatCount: 1,
    });
  });

  test('deciding takes the ACH entitlement and an ACH reason', async () => {
    const { clientId, user, receive } = await clientWith([]);
    await receive({});
    const [{ id }] = await exceptionsOf(user);
    const entitlements = [{ permissions: ['view', 'decide_checks'] }];
    const checksOnly = await bank.addUser({ role: 'client_user', clientId, entitlements });
    await expect(decideException(checksOnly, id, { decision: 'pay' })).rejects.toMatchObject({
      kind: 'forbidden',
    });
    await expect(decideException(user, id, { decision: 'return', reason: 'altered' })).rejects.toMatchObject({
      kind: 'invalid',
    });
  });
});

describe('converted checks', () => {
  const converted = (serial, entry = {}) => ({ secCode: 'ARC', serial: String(serial), ...entry });

  test.each([true, false])('go by the register and not by payee, with ACH service %s', async (achService) => {
    const { user, account, receive, flagged } = await clientWith([], { achService, checkService: 'payee' });
    await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3, type: 'S' }]));
    await receive(
      converted(1),
      converted(2, { amountCents: 2, secCode: 'POP' }),
      converted(3),
      converted('X'),
    );
    expect(await flagged()).toEqual([
      [2, 'amount_mismatch'],
      [10_000, 'stop_payment'],
      [10_000, 'no_serial'],
    ]);
    expect(await findCheck(user, 1)).toMatchObject({ status: 'paid' });
    const [altered] = await exceptionsOf(user);
    expect(altered).toMatchObject({ kind: 'ach', serial: '2', ach: { asCheck: true } });
    await expect(correctSerial(user, altered.id, { serial: '1' })).rejects.toMatchObject({
      code: 'not_a_check',
    });
  });

  test('are not paid both ways, in either order, nor after a teller cashed the paper', async () => {
    const { user, account, receive } = await clientWith([]);
    await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]));
    await bank.present(presentmentCsv(account, [{ serial: 1 }]));
    await verifyCheck(bank.admin, { account, serial: '3', amountCents: 10_000, cash: true });
    await receive(converted(1), converted(2), converted(3));
    await bank.present(presentmentCsv(account, [{ serial: 2 }]));
    expect((await exceptionsOf(user)).map(({ serial, kind, reasons }) => [serial, kind, ...reasons])).toEqual(
      [
        ['1', 'ach', 'duplicate_paid'],
        ['3', 'ach', 'duplicate_paid'],
        ['2', 'check', 'duplicate_paid'],
      ],
    );
  });

  test('go by the allow rules on an account with no check service', async () => {
    const { user, receive, flagged } = await clientWith([{ companyId: 'GAS' }], {
      achService: true,
      checkService: 'off',
    });
    await receive(converted(1), converted(2, { companyId: 'OTHER' }));
    expect(await flagged()).toEqual([[10_000, 'ach_unauthorized']]);
    expect(await findCheck(user, 1)).toBeUndefined();
  });

  test('a late issue pays one, unless it is blocked too', async () => {
    const { user, account, receive } = await clientWith([{ action: 'block', secCode: 'BOC' }], {
      achService: true,
      checkService: 'payee',
    });
    await receive(converted(1), converted(2, { secCode: 'BOC' }));
    await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }]));
    expect(await exceptionsOf(user)).toMatchObject([
      { state: 'resolved' },
      { state: 'open', reasons: ['ach_blocked'] },
    ]);
  });
});

describe('what helps to decide', () => {
  const contexts = async (user) =>
    Promise.all((await exceptionsOf(user)).map(({ id }) => getExceptionContext(user, id)));

  test("the addenda, the originator's other entries, and a maximum that would have allowed them", async () => {
    const { user, receive } = await clientWith([{ companyId: 'GAS', maxAmountCents: 20_000 }]);
    await receive({ date: '2026-11-24' }, { companyId: 'OTHER', code: 22 });
    await receive({
      amountCents: 48_000,
      companyName: 'PRAIRIE GAS',
      description: 'UTILITY',
      addenda: 'METER 7',
    });
    const [{ exception, ach }] = await contexts(user);
    expect(exception.ach).toMatchObject({
      companyName: 'PRAIRIE GAS',
      secCode: 'CCD',
      description: 'UTILITY',
    });
    expect(JSON.stringify(ach.entry)).toContain('METER 7');
    expect(ach.otherEntries).toMatchObject([{ amountCents: 10_000, postedDate: '2026-11-24' }]);
    expect(ach.suggestedMaxCents).toBeGreaterThan(48_000);
  });

  test('a name that an allowed originator goes by, under another company ID', async () => {
    const { user, receive } = await clientWith([
      { companyId: 'GAS' },
      { companyId: 'TAX', companyName: 'State Revenue' },
    ]);
    await receive({ companyName: 'PRAIRIE GAS' });
    await receive(
      { companyId: 'X1', companyName: 'Prairie Gas Inc' },
      { companyId: 'X2', companyName: 'STATE REVENUE' },
      { companyId: 'X3', companyName: 'HARBOR LEASING' },
    );
    expect((await contexts(user)).map(({ suggestions }) => suggestions)).toMatchObject([
      [{ cause: 'other_company_id', evidence: expect.stringContaining('company ID GAS') }],
      [{ cause: 'other_company_id', evidence: expect.stringContaining('company ID TAX') }],
      [],
    ]);
  });

  test('why a rule for that originator did not apply', async () => {
    const { user, account, accounts, receive } = await clientWith(
      [
        { companyId: 'A', endDate: '2026-10-31' },
        { companyId: 'B', secCode: 'PPD' },
      ],
      { achService: true },
      { achService: true, nickname: 'Payroll' },
    );
    await createAchRule(user, { account: accounts[1], action: 'allow', companyId: 'C' });
    await receive(...['A', 'B', 'C', 'D'].map((companyId) => ({ companyId })));
    await createAchRule(user, { account, action: 'allow', companyId: 'D' });
    expect((await contexts(user)).map(({ suggestions }) => suggestions.map(({ title }) => title))).toEqual([
      ['It falls outside its rule’s dates'],
      ['Its rule is for another SEC code'],
      [expect.stringContaining('Allowed on Payroll')],
      ['Its rule came into force after it arrived'],
    ]);
  });
});
