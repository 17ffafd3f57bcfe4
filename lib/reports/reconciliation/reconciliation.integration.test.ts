import { beforeAll, expect, test } from 'vitest';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { getReport } from '../get-report';

useDatabase();

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };

let bank, user, account, unserved;
const linesOf = async (period) =>
  (await getReport(user, 'check-reconciliation', period)).data.map(({ values }) => [
    values.line,
    values.itemCount,
    values.amountCents,
  ]);

beforeAll(async () => {
  bank = await openBank('2026-10-28T15:00:00Z');
  [{ user, account }, unserved] = [await bank.addClient(), await bank.addClient({ checkService: 'off' })];
  const october = [1, 2, 3, 4].map((serial) => ({ serial, amount: `${serial}00.00`, date: '2026-08-25' }));
  await upload(user, issueCsv(account, october));

  await bank.setClock('2026-11-20T15:00:00Z');
  await upload(
    user,
    issueCsv(account, [
      { serial: 5, amount: '50.00' },
      { serial: 2, type: 'V' },
      { serial: 3, type: 'S' },
    ]),
  );

  // The month's last items come on the morning after it.
  await bank.setClock('2026-12-01T14:00:00Z');
  const paidTwiceOver = { account: unserved.account, serial: 8, reference: 88, date: '2026-11-30' };
  const items = [
    { serial: 1, amount: '100.01' },
    { serial: 9, amount: '9.00' },
    { serial: 5, amount: '950.00' },
  ];
  await bank.present(
    presentmentCsv(account, [...items.map((item) => ({ ...item, date: '2026-11-30' })), paidTwiceOver]),
  );
  await bank.present(presentmentCsv(account, [paidTwiceOver]));
  for (const { id } of (await exceptionsOf(user)).slice(0, 2))
    await decideException(user, id, { decision: 'pay' });
  await bank.setClock('2026-12-02T14:00:00Z');
});

const CLOSED_NOVEMBER = [
  ['Opening outstanding', 4, 100_000],
  ['Issued', 1, 5000],
  ['Paid', 2, -10_901],
  ['Voided', 1, -20_000],
  ['Stopped', 1, -30_000],
  ['Paid with no issue', 1, 900],
  ['Paid for another amount', 1, 1],
  ['Closing outstanding', 2, 45_000],
];

test('a month balances to the cent, with each difference named', async () => {
  expect(await linesOf(NOVEMBER)).toEqual(CLOSED_NOVEMBER);
  expect((await getReport(user, 'check-reconciliation', NOVEMBER)).notes).toEqual([
    expect.stringContaining('closed through Nov 30, 2026'),
  ]);
});

test('each line and each figure opens to items of that count and total', async () => {
  const { data, summary } = await getReport(user, 'check-reconciliation', NOVEMBER);
  const figures = [
    ...data.map(({ values, links }) => [links.amountCents, values.itemCount, values.amountCents]),
    ...summary.map(({ href, count, value }) => [href, count, value]),
  ];
  expect(figures).toHaveLength(15);
  for (const [href, count, cents] of figures) {
    const { pathname, searchParams } = new URL(href, 'http://127.0.0.1');
    const items = await getReport(user, pathname.split('/').at(-1), Object.fromEntries(searchParams));
    expect([href, items.count, ...Object.values(items.totals)]).toEqual([href, count, cents]);
  }
});

test('what comes later for a closed month counts in the next', async () => {
  await upload(user, issueCsv(account, [{ serial: 6, amount: '6.00', date: '2026-11-15' }]));
  await bank.present(presentmentCsv(account, [{ serial: 4, amount: '400.00', date: '2026-11-27' }]));
  expect(await linesOf(NOVEMBER)).toEqual(CLOSED_NOVEMBER);
  expect(await linesOf({ from: '2026-12-01', to: '2026-12-31' })).toEqual([
    ['Opening outstanding', 2, 45_000],
    ['Issued', 1, 600],
    ['Paid', 1, -40_000],
    ['Voided', 0, 0],
    ['Stopped', 0, 0],
    ['Closing outstanding', 2, 5600],
  ]);
});

test('outstanding checks are aged as of the day asked for', async () => {
  const ages = async (date) =>
    (await getReport(user, 'outstanding-checks', { date })).summary.map(({ value }) => value);
  expect(await ages('2026-11-23')).toEqual([5000, 0, 50_000, 0, 0]);
  expect(await ages('2026-11-24')).toEqual([5000, 0, 0, 50_000, 0]);
});

test('an account that sends no issues has its payments listed, each once', async () => {
  const { data } = await getReport(unserved.user, 'partial-reconciliation', NOVEMBER);
  expect(data).toMatchObject([{ values: { serial: '8', amountCents: 10_000 } }]);
});
