import { buffer } from 'node:stream/consumers';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { LIMITS } from '@/lib/core/limits';
import { runExport } from '@/lib/exports/run-export';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { getReport } from '@/lib/reports/get-report';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { coreFile, statementEntry } from '@/lib/testing/statements';
import { STATEMENT_EXPORTS } from './statement-exports';

useDatabase();

// Thursday the 26th is Thanksgiving.
const [TUESDAY, WEDNESDAY, FRIDAY, SATURDAY, SUNDAY, TODAY] = [24, 25, 27, 28, 29, 30].map(
  (day) => `2026-11-${day}`,
);
const WEEK = { from: TUESDAY, to: TODAY };

let bank, user, unused;
beforeAll(async () => {
  bank = await openBank('2026-11-30T20:00:00Z');
  ({ user, accounts: unused } = await bank.addClient(...Array(14).fill({ checkService: 'off' })));
  await changeFileSettings(bank.admin, { intuitBankId: '54321' });
});

const deposit = (cents, fields) => statementEntry('301', cents, fields);
const intraday = (time, entries, date = TODAY) => ({ date, time, isClosed: false, entries });

function newAccount() {
  const account = unused.pop();
  async function load(days, edit = (file) => file) {
    const file = await bank.present(
      edit(await coreFile(...days.map((day) => ({ number: account, date: FRIDAY, ...day })))),
    );
    expect(file.status).toBe('processed');
    return file;
  }
  async function fileOf(id, query = {}) {
    const { bytes, sizeBytes } = await runExport(user, id, { account, ...query });
    const file = await buffer(bytes);
    expect(file).toHaveLength(sizeBytes);
    return file.toString();
  }
  return {
    account,
    fileOf,
    load: (...days) => load(days),
    correct: (...days) => load(days, (file) => file.replace(/^(02,,\d+),1/m, '$1,3')),
    refusal: (id, query) => runExport(user, id, { account, ...query }).catch((error) => error),
    report: async (id, query) =>
      (await getReport(user, id, { account, ...WEEK, ...query })).data.map(({ values }) => values),
    async credits() {
      const file = await fileOf('csv-transactions', { intraday: 'include' });
      return Papa.parse(file.trim(), { header: true }).data.map((row) => Number(row['Credit Amount']));
    },
  };
}

describe("an account's day", () => {
  test('is not doubled by a file sent again, grows by a supplement, and is replaced by a restatement', async () => {
    const { load, credits } = newAccount();
    const day = { balances: { '015': 200 }, entries: [deposit(100), deposit(100)] };
    await load(day);
    await load(day);
    await load({ balances: { '015': 200 } });
    expect(await credits()).toEqual([1, 1]);
    await load({ entries: [deposit(100), deposit(300)] });
    expect(await credits()).toEqual([1, 1, 3]);
    await load({ ...day, entries: [deposit(200)] });
    expect(await credits()).toEqual([2]);
  });

  test('is replaced by a correction, until that is backed out', async () => {
    const { load, correct, credits, refusal } = newAccount();
    await load({ balances: { '015': 100 }, entries: [deposit(100)] });
    const correction = await correct({});
    expect([await credits(), (await refusal('csv')).code]).toEqual([[], 'missing_balance']);
    await backOutPresentmentFile(bank.admin, correction.id);
    expect(await credits()).toEqual([1]);
  });

  test('gathers its intraday reports until it closes, and each transaction keeps its QuickBooks ID', async () => {
    const { load, credits, fileOf, refusal } = newAccount();
    const idsOf = async () => (await fileOf('qbo', { intraday: 'include' })).match(/FITID>\w+/g);
    const [first, second, third] = [deposit(100, { bankReference: '71' }), deposit(200), deposit(300)];
    await load({ balances: { '015': 0 } });
    await load(intraday('11:00', [first, second]), intraday('09:00', [first]));
    await load(intraday('13:00', [third]));
    expect(await credits()).toEqual([1, 2, 3]);
    expect(await fileOf('bai2-intraday')).toContain(',261130,1300,USD,3/');
    expect(await fileOf('bai2')).not.toMatch(/^16/m);
    const ids = await idsOf();

    await load({
      date: TODAY,
      balances: { '015': 300 },
      entries: [second, { ...first, typeCode: '175', text: 'POSTED' }],
    });
    await load(intraday('15:00', [third]));
    expect(await idsOf()).toEqual([ids[1], ids[0]]);
    expect(await refusal('bai2-intraday')).toMatchObject({ code: 'no_days' });
  });

  test('holds each transaction once when they take several reads', async () => {
    const { load, credits } = newAccount();
    const dollars = Array.from({ length: 2 * LIMITS.statementBatchEntries + 1 }, (_, index) => index + 1);
    await load({ entries: dollars.map((amount) => deposit(100 * amount)) });
    expect(await credits()).toEqual(dollars);
  });

  test('opens at the close of the banking day before, and never at an earlier one', async () => {
    const { load, fileOf, refusal } = newAccount();
    await load(
      { date: TUESDAY, balances: { '015': 500 } },
      { balances: { '015': 600 }, entries: [deposit(100)] },
    );
    expect(await refusal('mt940', { from: FRIDAY })).toMatchObject({ code: 'missing_balance' });
    await load({ date: WEDNESDAY, balances: { '015': 500 } });
    expect(await fileOf('mt940', { from: FRIDAY })).toContain(':60F:C261127USD5,00');
  });
});

describe('a refusal comes before any byte, and names the account and day', () => {
  test('without a feed, in every format', async () => {
    const { account, refusal } = newAccount();
    for (const { id } of STATEMENT_EXPORTS) {
      expect(await refusal(id, WEEK)).toMatchObject({
        code: 'no_feed',
        message: expect.stringContaining(account.slice(-4)),
      });
    }
  });

  test('for a banking day that is missing or never closed, but not for a holiday or today', async () => {
    const { load, refusal, fileOf } = newAccount();
    await load({ date: TUESDAY }, intraday('09:00', [], WEDNESDAY));
    expect((await refusal('qif', WEEK)).message).toMatch(/Payables .* Nov 25, 2026, nor for 1 later/);
    await load({ date: WEDNESDAY }, {});
    expect((await fileOf('bai2', WEEK)).match(/^49,0,2/gm)).toHaveLength(3);
    const weekend = { from: SATURDAY, to: SUNDAY };
    expect(await fileOf('bai2', weekend)).toMatch(/^01,.*\r\n99,0,0,2\/ *\r\n$/);
    expect(await refusal('qif', weekend)).toMatchObject({ code: 'no_days' });
  });

  test('for what only the writer can tell', async () => {
    const { load, refusal } = newAccount();
    await load({
      balances: { '010': 0, '015': 150 },
      entries: [deposit(100, { bankReference: '7'.repeat(17) })],
    });
    expect(await refusal('camt053')).toMatchObject({
      kind: 'conflict',
      code: 'out_of_balance',
      message: expect.stringMatching(/^Payables .* Nov 27, 2026\..*\$1\.00.*\$1\.50/),
    });
    expect(await refusal('edts')).toMatchObject({ code: 'too_wide' });
  });

  test('for another currency, which BAI2 alone passes on', async () => {
    const { load, refusal, fileOf, report } = newAccount();
    await load({ currency: 'EUR', balances: { '010': 0, '015': 100 }, entries: [deposit(100)] });
    expect(await fileOf('bai2')).toMatch(/^03,\d+,EUR,/m);
    expect(await refusal('qbo')).toMatchObject({ code: 'not_in_dollars' });
    expect(await report('account-reconciliation', { from: FRIDAY })).toMatchObject([
      { status: 'Not in US dollars', creditCents: null, openingCents: null },
    ]);
    await load({});
    expect(await refusal('bai2')).toMatchObject({ code: 'mixed_currencies' });
  });

  test("for a request that cannot be met, or another client's account", async () => {
    const { load, refusal } = newAccount();
    await load({});
    expect((await refusal('qif', { dateOrder: 'year_first' })).fields.dateOrder).toContain('day_first');
    expect((await refusal('qif', { from: '1800-01-01' })).fields.from).toContain('50,000');
    expect((await refusal('qif-2004', { account: undefined })).fields.account).toContain('one account');
    expect(await refusal('bai2', { account: (await bank.addClient()).account })).toMatchObject({
      code: 'not_found',
    });
    await changeFileSettings(bank.admin, { intuitBankId: null });
    expect(await refusal('qbo')).toMatchObject({ code: 'no_intuit_bank_id' });
    await changeFileSettings(bank.admin, { intuitBankId: '54321' });
  });
});

test("the reports set our sums beside the core's, and say what is missing", async () => {
  const { load, report } = newAccount();
  expect(await report('account-reconciliation')).toMatchObject([
    { status: 'Never reported', closingCents: null },
  ]);
  const entries = [
    deposit(700),
    statementEntry('142', 200),
    statementEntry('475', 50),
    statementEntry('451', 30),
  ];
  await load(
    { date: TUESDAY, balances: { '010': 1000, '015': 1820, 100: 900 }, entries },
    { balances: { '015': 1925, 100: 105 }, entries: [statementEntry('195', 100)] },
    intraday('09:00', [deposit(9)]),
  );

  expect(await report('deposit-reconciliation')).toMatchObject([
    { asOfDate: TUESDAY, depositCents: 700, achCents: 200, creditCents: 900, status: 'Agrees' },
    { asOfDate: WEDNESDAY, creditCents: null, status: 'Day not reported' },
    { asOfDate: FRIDAY, transferCents: 100, coreCreditCents: 105, differenceCents: 5, status: 'Differs' },
  ]);
  expect(await report('statement-transactions', { kind: 'deposit' })).toMatchObject([{ amountCents: 700 }]);
  expect(await report('account-reconciliation', { to: TUESDAY })).toMatchObject([
    {
      openingCents: 1000,
      creditCents: 900,
      checkCents: 50,
      otherDebitCents: 30,
      closingCents: 1820,
      status: 'Balanced',
    },
  ]);
  expect(await report('account-reconciliation')).toMatchObject([
    { status: 'Days not reported', missingDays: '1, from Nov 25, 2026' },
  ]);
  expect(await report('account-reconciliation', { from: FRIDAY })).toMatchObject([
    { openingCents: null, closingCents: null, coreClosingCents: 1925, status: 'Balance not reported' },
  ]);
  await load({ date: WEDNESDAY, balances: { '015': 1820 } });
  expect(await report('account-reconciliation')).toMatchObject([{ differenceCents: 5, status: 'Differs' }]);
});
