import { beforeAll, describe, expect, test } from 'vitest';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import {
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { listPresentedItems } from './list-presented-items';
import { abandonPresentmentFile, processPresentmentFile } from './process-presentment-file';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

/** Issues check 1 if it is given, presents the items against it, and returns each item's reasons. */
async function reasonsFor(settings, check, items) {
  const { user, account } = await bank.addClient(settings);
  if (check) await upload(user, issueCsv(account, [{ serial: 1, ...check }]));
  const rows = items.map((item, index) => ({ serial: 1, reference: index + 1, ...item }));
  const file = await bank.present(presentmentCsv(account, rows));
  const exceptions = await exceptionsOf(user);
  expect(file).toMatchObject({
    matchedCount: items.length - exceptions.length,
    exceptionCount: exceptions.length,
  });
  return rows.map(
    (row) =>
      exceptions.find(({ reference }) => reference === String(row.reference))?.reasons.join(' ') ?? 'paid',
  );
}

const PAYEE = { checkService: 'payee' };
const REVERSE = { checkService: 'reverse', reverseThresholdCents: 10_000 };

// Unless a case says otherwise, a check is for $100.00 to Acme Supply, and its item is posted on 2026-11-25.
test.each([
  ['a good check', {}, {}, {}, 'paid'],
  ['leading zeros', { number: '0055001' }, {}, { account: '00055001', serial: '0001' }, 'paid'],
  ['a stop, whatever the amount', {}, { type: 'S' }, { amount: '5.00' }, 'stop_payment'],
  ['a void, whatever the amount', {}, { type: 'V' }, { amount: '5.00' }, 'void'],
  ['a blank serial', {}, {}, { serial: '' }, 'no_serial'],
  ['a zero serial', {}, {}, { serial: '000' }, 'no_serial'],
  ['an unreadable serial', {}, {}, { serial: '1?' }, 'no_serial'],
  ['never issued', {}, null, {}, 'paid_not_issued'],
  ['a penny less', {}, {}, { amount: '99.99' }, 'amount_mismatch'],
  ['posted on its issue date', {}, { date: '2026-11-25' }, {}, 'paid'],
  ['posted a day early', {}, { date: '2026-11-26' }, {}, 'future_dated'],
  ['day 180', {}, { date: '2026-05-29' }, {}, 'paid'],
  ['day 181', {}, { date: '2026-05-28' }, {}, 'stale_dated'],
  ["past the account's own limit", { staleAfterDays: 4 }, {}, {}, 'stale_dated'],
  ['at the review amount', { reviewAmountCents: 10_000 }, {}, {}, 'paid'],
  ['above the review amount', { reviewAmountCents: 9_999 }, {}, {}, 'over_limit'],
  ['another payee, without payee match', {}, {}, { payee: 'Mark Roe' }, 'paid'],
  ['the same payee', PAYEE, {}, { payee: 'ACME SUPPLY**' }, 'paid'],
  ['another payee', PAYEE, {}, { payee: 'Mark Roe' }, 'payee_mismatch'],
  ['no payee', PAYEE, {}, {}, 'payee_unreadable'],
  ['issued before the payee start', { ...PAYEE, payeeStartDate: '2026-11-21' }, {}, {}, 'paid'],
  ['issued on the payee start', { ...PAYEE, payeeStartDate: '2026-11-20' }, {}, {}, 'payee_unreadable'],
  ['reverse, below the threshold', REVERSE, null, { amount: '99.99' }, 'paid'],
  ['reverse, at the threshold', REVERSE, null, {}, 'reverse_review'],
  ['reverse, and stopped', REVERSE, { type: 'S' }, {}, 'stop_payment reverse_review'],
  [
    'no serial, and more',
    { ...PAYEE, reviewAmountCents: 1 },
    {},
    { serial: '' },
    'no_serial payee_unreadable over_limit',
  ],
  [
    'many at once',
    { ...PAYEE, reviewAmountCents: 1 },
    { date: '2025-01-02' },
    { amount: '900.00', payee: 'Mark Roe' },
    'amount_mismatch stale_dated payee_mismatch over_limit',
  ],
])('%s', async (_name, settings, check, item, reasons) => {
  expect(await reasonsFor(settings, check, [item])).toEqual([reasons]);
});

describe('one serial, several times in a file', () => {
  const [RIGHT, WRONG] = [{}, { amount: '900.00' }];
  test.each([
    ['the first of two good copies is paid', {}, {}, [RIGHT, RIGHT], ['paid', 'duplicate_paid']],
    ['the right amount is the original', {}, {}, [WRONG, RIGHT], ['duplicate_paid amount_mismatch', 'paid']],
    ['or else the first', {}, {}, [WRONG, WRONG], ['amount_mismatch', 'duplicate_paid amount_mismatch']],
    ['never issued', {}, null, [RIGHT, RIGHT], ['paid_not_issued', 'duplicate_paid paid_not_issued']],
    ['void', {}, { type: 'V' }, [RIGHT, RIGHT], ['void', 'duplicate_paid void']],
    ['reverse', REVERSE, null, [{ amount: '1.00' }, { amount: '1.00' }], ['paid', 'duplicate_paid']],
    [
      'items without a serial are not copies',
      {},
      {},
      [{ serial: '' }, { serial: '' }],
      ['no_serial', 'no_serial'],
    ],
  ])('%s', async (_name, settings, check, items, reasons) => {
    expect(await reasonsFor(settings, check, items)).toEqual(reasons);
  });
});

test('one serial on two accounts is two checks', async () => {
  const { user, account, accounts } = await bank.addClient({}, {});
  const rows = accounts.map((number) => ({ account: number, serial: 1 }));
  await upload(user, issueCsv(account, rows));
  expect(await bank.present(presentmentCsv(account, rows))).toMatchObject({ matchedCount: 2 });
});

test.each([
  ['the same item', {}, {}, 'repeat'],
  ['the same item, without a serial', { serial: '' }, {}, 'repeat'],
  ['another reference', {}, { reference: 'B' }, 'exception'],
  ['another amount', {}, { amount: '100.01' }, 'exception'],
  ['another day', {}, { date: '2026-11-24' }, 'exception'],
  ['no reference in either', { reference: '' }, {}, 'exception'],
])('in a later file: %s', async (_name, first, change, result) => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  const item = { serial: 1, reference: 'A', ...first };
  await bank.present(presentmentCsv(account, [item]));
  const later = await bank.present(presentmentCsv(account, [{ ...item, payee: 'Acme', ...change }]));
  expect((await listPresentedItems(bank.admin, later.id, {})).data).toMatchObject([{ result }]);
  expect(later.ignoredCount).toBe(result === 'repeat' ? 1 : 0);
});

test('items for unknown or unprotected accounts are counted and listed, and reject nothing', async () => {
  const { user, account } = await bank.addClient({ checkService: 'off' });
  const file = await bank.present(presentmentCsv(account, [{ serial: 1 }, { account: '0099', serial: 1 }]));
  expect(file).toMatchObject({ status: 'processed', itemCount: 2, totalCents: 20_000, ignoredCount: 2 });
  expect((await listPresentedItems(bank.admin, file.id, {})).data).toMatchObject([
    { account, result: 'no_service' },
    { account: '99', result: 'unknown_account' },
  ]);
  expect(await exceptionsOf(user)).toEqual([]);
});

test('a file is matched whole, and once', async () => {
  const { user, account } = await bank.addClient();
  const broken = presentmentCsv(account, [{ serial: 1 }, { serial: 2, amount: '-1.00' }]);
  expect(await bank.present(broken)).toMatchObject({ status: 'rejected', problems: [{ line: 3 }] });

  const text = presentmentCsv(account, [{ serial: 3, reference: '' }]);
  const files = await Promise.all([bank.present(text), bank.present(text)]);
  expect(files.map((file) => file.problems[0]?.code ?? file.status).sort()).toEqual([
    'duplicate_file',
    'processed',
  ]);
  const { id } = files.find((file) => file.status === 'processed');
  await processPresentmentFile(id);
  await abandonPresentmentFile(id);

  expect(await exceptionsOf(user)).toMatchObject([{ serial: '3' }]);
  expect((await auditOf(id)).map((entry) => entry.action)).toEqual([
    'presentment_file.submitted',
    'presentment_file.exceptions_opened',
    'presentment_file.processed',
  ]);
});

test('exceptions keep the order of their file, and each has the deadline of its account and day', async () => {
  const { user, account, accounts } = await bank.addClient({}, { cutoffTime: '14:30' });
  await bank.present(
    presentmentCsv(account, [
      { serial: 9 },
      { serial: 8, date: '2026-11-02' },
      { serial: 7, account: accounts[1] },
    ]),
  );
  expect(await exceptionsOf(user)).toMatchObject([
    { serial: '9', deadline: '2026-11-27T18:00:00.000Z', late: false },
    { serial: '8', deadline: '2026-11-27T18:00:00.000Z', late: true },
    { serial: '7', deadline: '2026-11-27T20:30:00.000Z', late: false },
  ]);
});

describe('a late issue', () => {
  const DUPLICATE = 'duplicate_paid amount_mismatch';
  test.each([
    ['pays its check', {}, [{}], ['resolved'], 'paid'],
    ['with another amount leaves it open', {}, [{ amount: '900.00' }], ['amount_mismatch'], 'exception'],
    ['pays one of two copies', {}, [{}, {}], ['resolved', 'duplicate_paid'], 'paid'],
    ['pays the copy with the right amount', {}, [{ amount: '900.00' }, {}], [DUPLICATE, 'resolved'], 'paid'],
    ['has its payee compared', PAYEE, [{ payee: 'Mark Roe' }], ['payee_mismatch'], 'exception'],
    ['does not lift the review amount', { reviewAmountCents: 1 }, [{}], ['over_limit'], 'exception'],
  ])('%s', async (_name, settings, items, outcomes, status) => {
    const { user, account } = await bank.addClient(settings);
    await bank.present(
      presentmentCsv(
        account,
        items.map((item) => ({ serial: 1, ...item })),
      ),
    );
    expect(await upload(user, issueCsv(account, [{ serial: 1 }]))).toMatchObject({ status: 'processed' });

    const exceptions = await exceptionsOf(user);
    expect(exceptions.map(({ state, reasons }) => (state === 'open' ? reasons.join(' ') : state))).toEqual(
      outcomes,
    );
    expect(await findCheck(user, 1)).toMatchObject({ status, amountCents: 10_000 });
    for (const { id, state, issued } of exceptions) {
      expect(issued).toMatchObject({ amountCents: 10_000 });
      expect(await auditOf(id)).toMatchObject([
        { action: state === 'open' ? 'exception.rematched' : 'exception.resolved' },
      ]);
    }
  });

  test('pays no copy while a return of another could still become a payment', async () => {
    const { user, account } = await bank.addClient();
    await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 1 }]));
    await decideException(user, (await exceptionsOf(user))[0].id, {
      decision: 'return',
      reason: 'counterfeit',
    });
    await upload(user, issueCsv(account, [{ serial: 1 }]));
    expect(await exceptionsOf(user)).toMatchObject([
      { decision: 'return' },
      { state: 'open', reasons: ['duplicate_paid'] },
    ]);
  });
});

describe('after a deadline that no job has closed', () => {
  let returning, paying, forgetful;
  beforeAll(async () => {
    [returning, paying, forgetful] = [
      await bank.addClient(),
      await bank.addClient({ defaultDecision: 'pay' }),
      await bank.addClient(),
    ];
    for (const { user, account } of [returning, paying]) {
      await upload(user, issueCsv(account, [{ serial: 1 }]));
      await bank.present(presentmentCsv(account, [{ serial: 1, amount: '900.00' }]));
    }
    await bank.present(presentmentCsv(forgetful.account, [{ serial: 1 }]));
    await bank.setClockWithoutJobs('2026-11-27T18:00:00Z');
  });
  const presentRealCheck = ({ account }) =>
    bank.present(presentmentCsv(account, [{ serial: 1, date: '2026-11-27' }]));

  test('the real check is paid, since its altered copy went back', async () => {
    expect(await presentRealCheck(returning)).toMatchObject({ matchedCount: 1 });
    expect(await findCheck(returning.user, 1)).toMatchObject({ status: 'paid', paidDate: '2026-11-27' });
  });

  test('the real check is a duplicate, where the default paid its copy', async () => {
    await presentRealCheck(paying);
    expect(await exceptionsOf(paying.user)).toMatchObject([
      { state: 'defaulted', decision: 'pay' },
      { reasons: ['duplicate_paid'] },
    ]);
  });

  test('an issue comes too late to pay its item', async () => {
    await upload(forgetful.user, issueCsv(forgetful.account, [{ serial: 1 }]));
    expect(await exceptionsOf(forgetful.user)).toMatchObject([{ state: 'defaulted', decision: 'return' }]);
    expect(await findCheck(forgetful.user, 1)).toMatchObject({ status: 'issued' });
  });
});
