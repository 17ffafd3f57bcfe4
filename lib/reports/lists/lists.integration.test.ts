import { beforeAll, describe, expect, test } from 'vitest';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest } from '@/lib/approvals/review-approval';
import { addCheck } from '@/lib/checks/add-check';
import { updateClient } from '@/lib/clients/update-client';
import { db } from '@/lib/db/client';
import { completeCorrection } from '@/lib/exceptions/corrections';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { backOutIssueFile, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { reportsFor } from '../catalog';
import { getReport } from '../get-report';
import { periodQuery } from '../run/period';

useDatabase();

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };
let bank, user, other;

async function issueChecks(account) {
  const issues = [1, 2, 3, 4, 5, 6, 7].map((serial) => ({ serial, amount: `${serial}00.00` }));
  await upload(user, issueCsv(account, [...issues, { serial: 8, amount: '8.00', date: '2026-05-30' }]));
  await backOutIssueFile(
    user,
    (await upload(user, issueCsv(account, [{ serial: 90 }]), { name: 'wrong.csv' })).id,
  );
  await processBackOut((await db().backOut.findFirst()).fileId);
  // Still the 24th in Chicago.
  await bank.setClock('2026-11-25T03:00:00Z');
  await addCheck(user, { account, serial: '9', amountCents: 900, issueDate: '2026-11-24', payee: 'By Hand' });
  await bank.setClock('2026-11-25T15:00:00Z');
  const cancels = [{ serial: 5, type: 'V', amount: '', payee: '' }, { serial: 6, type: 'S' }, { serial: 1 }];
  await upload(user, issueCsv(account, cancels), { name: 'cancels.csv' });
}

async function presentItems(account) {
  await createAchRule(user, { account, action: 'block', companyId: 'REFUND', direction: 'credit' });
  const checks = [
    { serial: 1, payee: 'ACME SUPPLY' },
    { serial: 2, amount: '200.00', payee: 'Mark Roe' },
    { serial: 3, amount: '330.00', payee: 'Acme Supply' },
    { serial: 44, amount: '400.00', payee: 'Acme Supply' },
    { serial: 5, amount: '500.00', payee: 'Acme Supply' },
  ];
  await bank.present(
    presentmentCsv(account, [...checks, { account: other.account, serial: 77, amount: '7.00' }]),
  );
  await bank.present(
    nachaFile([
      { account, amountCents: 70_000, secCode: 'ARC', serial: '7', date: '2026-11-25' },
      {
        account,
        amountCents: 1100,
        code: 22,
        companyId: 'REFUND',
        companyName: 'REFUNDS',
        date: '2026-11-25',
      },
    ]),
  );
}

async function decideItems(approver) {
  const [payee, amount, misread] = await exceptionsOf(user, { kind: 'check' });
  await correctSerial(user, misread.id, { serial: '4' });
  await decideException(bank.admin, amount.id, { decision: 'return', reason: 'encoding_error' });
  await updateClient(bank.admin, user.clientId, { approvalKinds: ['pay_decision'] });
  await decideException(user, payee.id, { decision: 'pay' });
  await approveRequest(approver, (await listApprovals(approver, {})).data[0].id);
  await bank.setClock('2026-11-28T15:00:00Z');
  await completeCorrection(bank.admin, misread.id);
}

beforeAll(async () => {
  bank = await openBank('2026-11-24T15:00:00Z');
  const client = await bank.addClient({ checkService: 'payee', achService: true });
  [user, other] = [client.user, await bank.addClient()];
  await issueChecks(client.account);
  await presentItems(client.account);
  await decideItems(await bank.addUser({ role: 'client_user', clientId: client.clientId }));
});

async function run(id, keys, query = {}, actor = user) {
  const view = await getReport(actor, id, query);
  return {
    ...view,
    rows: view.data.map(({ values }) => keys.split(' ').map((key) => values[key])),
    figures: Object.fromEntries(view.summary.map(({ label, count, value }) => [label, [count, value]])),
  };
}

test('the daily summary counts what was applied, by the day where the bank is', async () => {
  const report = await run(
    'daily-checks-issued',
    'reportedDate issuedCount issuedCents cancelledCount cancelledCents',
  );
  expect(report.rows).toEqual([
    ['2026-11-24', 9, 281_700, 0, 0],
    ['2026-11-25', 0, 0, 2, 110_000],
  ]);
  expect(report.totals).toEqual({
    issuedCount: 9,
    issuedCents: 281_700,
    cancelledCount: 2,
    cancelledCents: 110_000,
  });
});

test('the audit listing shows a day by file, with back-outs and changes by hand', async () => {
  const { rows } = await run('daily-audit', 'source type serial status', { date: '2026-11-24' });
  expect(rows.map(([source]) => source)).toEqual([
    ...Array(8).fill('issues.csv'),
    'wrong.csv',
    'wrong.csv',
    'By hand',
  ]);
  expect(rows.slice(8)).toEqual([
    ['wrong.csv', 'Issue', '90', 'Backed out'],
    ['wrong.csv', 'Back-out', '90', 'Applied'],
    ['By hand', 'Issue', '9', 'Applied'],
  ]);
  expect((await run('daily-audit', 'serial', { date: '2026-11-24', source: 'hand' })).rows).toEqual([['9']]);
});

test('issue activity gives a cancel the amount and payee of its check', async () => {
  const report = await run('issue-activity', 'type serial amountCents status payee', { from: '2026-11-25' });
  expect(report.columns.map(({ label }) => label).join()).toBe(
    'Account Number,Account Name,Type,Check Number,Issue/Void Date,Amount,Status,Payee',
  );
  expect(report.rows).toEqual([
    ['Void', '5', 50_000, 'Applied', 'Acme Supply'],
    ['Stop', '6', 60_000, 'Applied', 'Acme Supply'],
    ['Issue', '1', 10_000, 'Skipped: duplicate', 'Acme Supply'],
  ]);
  expect(report.figures).toMatchObject({ Issued: [0, 0], Voided: [1, 50_000], Stopped: [1, 60_000] });
});

test('stops and voids say whether each was presented', async () => {
  expect((await run('stops-and-voids', 'serial state voidDate presented amountCents')).rows).toEqual([
    ['5', 'Void', '2026-11-25', 'Returned', 50_000],
    ['6', 'Stopped', '2026-11-25', null, 60_000],
  ]);
});

test('a check is good on day 180 and stale on the next', async () => {
  const staleOn = async (date) =>
    (await run('stale-dated-checks', 'serial staleDate ageDays', { date })).rows;
  expect(await staleOn('2026-11-26')).toEqual([]);
  expect(await staleOn('2026-11-27')).toEqual([['8', '2026-11-27', 181]]);
});

test('paid items are the checks finally paid, converted ones too', async () => {
  const report = await run('paid-items', 'serial kind amountCents');
  expect(report.rows).toEqual([
    ['1', 'Paper', 10_000],
    ['2', 'Paper', 20_000],
    ['4', 'Paper', 40_000],
    ['7', 'Converted to ACH', 70_000],
  ]);
  expect(report.totals).toEqual({ amountCents: 140_000 });
  const between = await run('paid-items', 'serial', { amountCentsFrom: 20_000, amountCentsTo: 40_000 });
  expect([between.rows.flat(), between.totals.amountCents]).toEqual([['2', '4'], 60_000]);
});

test('exception items say who decided, and keep credits apart', async () => {
  const report = await run('exception-items', 'serial reasons outcome returnReason decidedBy');
  expect(report.rows).toEqual([
    ['2', 'Payee mismatch', 'Pay', null, 'Person 1, approved by Person 3'],
    ['3', 'Amount mismatch', 'Return', 'Encoding error', `${bank.admin.name} (bank)`],
    ['4', 'Not issued', 'Pay', null, 'Person 1'],
    ['5', 'Void check', 'Returned by default', 'Refer to maker', null],
    [null, 'Blocked ACH', 'Returned by default', 'Not authorized', null],
  ]);
  expect(report.totals).toEqual({ debitCents: 143_000, creditCents: 1100 });
  expect(report.figures).toMatchObject({ 'Debits paid': [2, 60_000], 'Debits returned': [2, 83_000] });
  const chosen = await run('exception-items', 'serial', { reason: 'void', outcome: 'defaulted_return' });
  expect(chosen.rows).toEqual([['5']]);
});

test('payee match sets the two payees side by side', async () => {
  const report = await run('payee-match', 'serial issuedPayee presentedPayee result outcome');
  expect(report.rows.slice(0, 2)).toEqual([
    ['1', 'Acme Supply', 'ACME SUPPLY', 'Match', 'Paid'],
    ['2', 'Acme Supply', 'Mark Roe', 'Mismatch', 'Pay'],
  ]);
  expect(report.figures.Mismatch).toEqual([1, 20_000]);
});

test('corrections list what was misread, and what the bank has put right', async () => {
  expect(
    (await run('corrections', 'fault readSerial serial issuedAmountCents amountCents doneDate')).rows,
  ).toEqual([
    ['Amount', '3', '3', 30_000, 33_000, null],
    ['Check number', '44', '4', 40_000, 40_000, '2026-11-28'],
  ]);
});

test('usage counts each client’s accounts and items', async () => {
  const keys =
    'checkAccounts payeeAccounts achAccounts issueFiles checksIssued checksPresented achEntries exceptions returns';
  expect((await run('client-usage', keys, NOVEMBER, bank.admin)).rows).toEqual([
    [1, 1, 1, 2, 9, 5, 2, 5, 3],
    [1, 0, 0, 0, 0, 1, 0, 1, 1],
  ]);
  expect(await run('client-usage', keys, {}, bank.admin)).toMatchObject({
    from: '2026-10-01',
    to: '2026-10-31',
    count: 0,
  });
});

test('the clients’ share overall is of all the exceptions, and not a mean of shares', async () => {
  const report = await run('client-decisions', 'exceptions byClient byBank byDefault share', {}, bank.admin);
  expect(report.rows).toEqual([
    [5, 2, 1, 2, 40],
    [1, 0, 0, 1, 0],
  ]);
  expect(report.totals.share).toBe(33.3);
});

describe('every report', () => {
  const queryFor = ({ filters }) =>
    periodQuery(filters.dates, {
      ...NOVEMBER,
      to: filters.dates?.kind === 'day' ? '2026-11-24' : NOVEMBER.to,
    });

  test('shows a client nothing of another’s', async () => {
    const [accountId] = user.accounts.keys();
    for (const report of reportsFor(other.user)) {
      const view = JSON.stringify(await getReport(other.user, report.id, queryFor(report)));
      expect(view, report.id).not.toMatch(new RegExp(`Acme|4100200001|${accountId}`));
    }
  });

  test('gives the same rows a page at a time, forwards and back', async () => {
    for (const report of reportsFor(bank.admin)) {
      const pageAt = (cursor, limit = 2) =>
        getReport(bank.admin, report.id, { ...queryFor(report), cursor, limit });
      const pages = [await pageAt()];
      while (pages.at(-1).nextCursor) pages.push(await pageAt(pages.at(-1).nextCursor));

      expect(
        pages.flatMap(({ data }) => data),
        report.id,
      ).toEqual((await pageAt(undefined, 1000)).data);
      if (pages.length > 1) expect(await pageAt(pages[1].previousCursor), report.id).toEqual(pages[0]);
    }
  });
});

test('what has left a client’s history is left out with a note, but not for the bank', async () => {
  await bank.setClock('2027-02-23T15:00:00Z');
  expect((await getReport(user, 'paid-items', NOVEMBER)).count).toBe(4);

  await bank.setClock('2027-03-01T15:00:00Z');
  for (const id of [
    'daily-checks-issued',
    'issue-activity',
    'stops-and-voids',
    'paid-items',
    'exception-items',
    'payee-match',
    'corrections',
  ]) {
    const { count, notes } = await getReport(user, id, NOVEMBER);
    expect([count, notes.at(-1)], id).toEqual([0, expect.stringContaining('shown for 90 days')]);
    expect((await getReport(bank.admin, id, NOVEMBER)).count, id).toBeGreaterThan(0);
  }
  expect((await getReport(user, 'stale-dated-checks')).count).toBe(1);
});
