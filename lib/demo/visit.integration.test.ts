import { beforeAll, expect, test } from 'vitest';
import { listProposals } from '@/lib/ach/rules/list-proposals';
import { searchChecks } from '@/lib/checks/search-checks';
import { voidCheck } from '@/lib/checks/void-check';
import { nextBankingDay } from '@/lib/core/banking-calendar';
import { sumCents } from '@/lib/core/money';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { ExceptionReason } from '@/lib/db/generated/enums';
import { listCorrections } from '@/lib/exceptions/corrections';
import { listDesk, summarizeDesk } from '@/lib/exceptions/get-desk';
import { storeFile } from '@/lib/files/store-file';
import { describeEntry } from '@/lib/formats/nacha/describe-entry';
import { readRemittance } from '@/lib/formats/x12/read-remittance';
import { readWaitingPayees } from '@/lib/payee/read-payees';
import { listPayeeReviews } from '@/lib/payee/review-payees';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import { getReport } from '@/lib/reports/get-report';
import { startSession } from '@/lib/sign-in/start-session';
import { verifyCheck } from '@/lib/teller/verify-check';
import { exceptionsOf, issueCsv, upload } from '@/lib/testing/bank';
import { readPresented } from '@/lib/testing/bank-files';
import { useDatabase } from '@/lib/testing/database';
import { checkToTryAtTheCounter } from './counter-sample';
import { skipToCutoff, skipToNextMorning } from './move-demo-clock';
import { prepareDemo } from './prepare-demo';
import { ACCOUNTS } from './sample-bank/accounts';
import { OPENING_CALENDAR, SAMPLE_BANK } from './sample-bank/bank';
import { actAs } from './sample-bank/cast';
import { CLIENTS, MAIN_CLIENT } from './sample-bank/clients';
import { ORIGINATORS } from './sample-bank/originators';
import { DEMO_USERS } from './sign-ins';
import { readyIssueFile } from './simulation/send-files';
import { writeSampleFile } from './write-sample-file';

useDatabase();

const [FRIDAY, SUNDAY_OF_THE_CLOCK_CHANGE] = ['2027-03-12T20:00Z', '2027-03-14T15:00Z'];

let clerk;
let treasurer;
let operator;
let signIns;

const prepareAt = (instant, report = () => {}) =>
  prepareDemo(report, { realNow: new Date(instant), historyDays: 14 });

// The bank is costly to make, so the tests share one, in order. Its first start is cut short.
beforeAll(async () => {
  const stopInMarch = (step) => {
    if (step.includes('March')) throw new Error('Killed');
  };
  await expect(prepareAt(FRIDAY, stopInMarch)).rejects.toThrow('Killed');
  ({ signIns } = await prepareAt(SUNDAY_OF_THE_CLOCK_CHANGE));
  clerk = await actAs(DEMO_USERS.clientUser);
  treasurer = await actAs(DEMO_USERS.clientAdmin);
  operator = await actAs(DEMO_USERS.operator);
});

const today = async () => dateIn(SAMPLE_BANK.timeZone, await currentTime());
const nextMorning = async () => skipToNextMorning(clerk, await currentTime(), readWaitingPayees);
const uploadSample = async (id) => upload(clerk, (await writeSampleFile(clerk, id)).bytes);

async function presentSample(sample) {
  const { name, bytes } = await writeSampleFile(operator, sample);
  const { id } = await submitPresentmentFile(operator, { name }, await storeFile([bytes]));
  await processPresentmentFile(id);
  await readWaitingPayees();
  return getPresentmentFile(operator, id);
}

test('a first start that was cut short is finished by the next, with no day missed or lived twice', async () => {
  const files = await db().presentmentFile.findMany({
    where: { status: 'processed' },
    orderBy: { name: 'asc' },
  });

  const days = ['02-26', '03-05', '03-08', '03-09', '03-10', '03-11'];
  expect(files.map(({ name }) => name)).toEqual([
    ...[...days, '03-12'].map((day) => `ach-2027-${day}.ach`),
    'intraday-2027-03-12.bai',
    'intraday-2027-03-15.bai',
    'on-us-2027-03-12.csv',
    ...days.map((day) => `presented-2027-${day}.csv`),
    'presented-2027-03-12.x937',
    'prior-day-2027-03-11.bai',
    'prior-day-2027-03-12.bai',
    'prior-days-to-2027-03-10.bai',
  ]);
  expect(await db().presentmentFile.findMany({ where: { status: { not: 'processed' } } })).toMatchObject([
    { name: 'ach-2027-03-11.ach', status: 'rejected' },
  ]);
  for (const { email, password } of signIns) expect(await startSession(email, password)).not.toBeNull();
});

test("the audit log begins with the bank's founding", async () => {
  const [earliest] = await db().auditEntry.findMany({ orderBy: [{ at: 'asc' }, { id: 'asc' }], take: 1 });
  const registers = await db().auditEntry.findFirst({
    where: { action: 'issue_file.processed' },
    orderBy: { id: 'asc' },
  });

  expect(earliest).toMatchObject({ action: 'bank.created', at: registers.at });
});

test('no later start changes anything', async () => {
  const [entryCount, steps] = [await db().auditEntry.count(), []];

  await prepareAt('2027-04-12T20:00Z', (step) => steps.push(step));

  expect([await db().auditEntry.count(), steps]).toEqual([entryCount, []]);
});

test('it stands on a banking morning, with every reason on the desk', async () => {
  const { data: exceptions } = await listDesk(treasurer, undefined, {});

  expect(await currentTime()).toEqual(new Date('2027-03-15T13:00Z'));
  const { data: accounts } = await getReport(treasurer, 'account-reconciliation', {
    from: '2027-02-13',
  });
  expect(accounts.map(({ values }) => values.status)).toEqual(Array(4).fill('Balanced'));
  const fromTheFeed = { file: { name: { endsWith: '.bai' } } };
  expect(await db().paidItem.groupBy({ by: 'disposition', where: fromTheFeed })).toEqual([
    { disposition: 'repeat' },
  ]);
  expect(await summarizeDesk(treasurer)).toMatchObject({
    undecided: { count: 18 },
    toPay: { count: 1 },
    toReturn: { count: 1 },
    nextDeadline: '2027-03-15T17:00:00.000Z',
  });
  expect(new Set(exceptions.flatMap(({ reasons }) => reasons))).toEqual(
    new Set(Object.values(ExceptionReason)),
  );
});

test("the operator has payees to review, a late item, and only the last day's corrections", async () => {
  expect((await listPayeeReviews(operator, {})).data).toHaveLength(2);
  expect(await db().exception.count({ where: { late: true, state: 'open' } })).toBe(1);
  const { data: waiting } = await listCorrections(operator, { done: false });
  expect(new Set(waiting.map(({ postedDate }) => postedDate))).toEqual(new Set(['2027-03-11']));
});

test('the webhook has delivered, once at the second attempt, and can now reach nothing', async () => {
  const attempts = await db().webhookAttempt.findMany({ include: { delivery: true } });

  expect(attempts.filter(({ status }) => status !== 200)).toMatchObject([{ status: 500 }]);
  expect(new Set(attempts.map(({ delivery }) => delivery.state))).toEqual(new Set(['delivered']));
  expect(await db().webhookEndpoint.findMany()).toMatchObject([{ state: 'paused' }]);
  expect(await db().webhookHost.count()).toBe(0);
});

test('the first morning has five ACH exceptions, and a converted check that was paid', async () => {
  const entries = (await exceptionsOf(clerk, { state: 'open' })).filter(({ ach }) => ach);

  expect(entries.map(({ ach, reasons }) => `${ach.secCode} ${reasons}`).sort()).toEqual([
    'ARC duplicate_paid',
    'CCD ach_over_limit',
    'CCD ach_unauthorized',
    'CCD ach_unauthorized',
    'WEB ach_blocked',
  ]);
  expect(entries.map(({ ach }) => ach.companyName)).toContain(ORIGINATORS.insurance.companyName);
  const paid = { asCheck: true, item: { disposition: 'matched' as const } };
  expect(await db().achEntry.count({ where: paid })).toBeGreaterThan(0);
});

test("the fleet account's history proposes its first rules", async () => {
  const { data } = await listProposals(treasurer, {
    account: ACCOUNTS.fleet.number,
  });
  expect(data.map(({ companyName }) => companyName)).toEqual([
    'TRI-RIVER TOLLS',
    'WAYFARER FUEL',
    'AXLETREE CREDIT',
  ]);
});

test("a customer's remittance adds up to its payment", async () => {
  const { records } = await readPresented((await writeSampleFile(operator, 'ach-file')).bytes);
  const credit = records.find(({ ach }) => ach.secCode === 'CTX');

  const { lines, otherText } = readRemittance(describeEntry(credit.ach.records).paymentText);

  expect(sumCents(lines.map(({ paidCents }) => paidCents))).toBe(credit.amountCents);
  const [{ paidCents, invoiceCents, adjustments }] = lines;
  expect(adjustments).toMatchObject([{ amountCents: paidCents - invoiceCents }]);
  expect(otherText).toEqual([]);
});

test.each([
  ['clean-run', { status: 'processed', loadedCount: 8 }],
  ['run-with-duplicates', { status: 'processed_with_exceptions', loadedCount: 8, skippedCount: 2 }],
  ['run-with-errors', { status: 'rejected', problems: [{ line: 3 }, { line: 5 }] }],
])('the sample %s does what it promises, again and again', async (id, result) => {
  expect([await uploadSample(id), await uploadSample(id)]).toMatchObject([result, result]);
});

test.each([
  ['presentment', 5],
  ['ach-file', 2],
])('so does the sample %s', async (id, matchedCount) => {
  const result = { status: 'processed', matchedCount, exceptionCount: 2, problems: [] };
  expect([await presentSample(id), await presentSample(id)]).toMatchObject([result, result]);
});

test('the EDI sample loads, again and again', async () => {
  const send = async () =>
    upload(clerk, (await writeSampleFile(clerk, 'edi-run')).bytes, { layout: 'x12-828' });
  const result = { status: 'processed', loadedCount: 8, problems: [] };
  expect([await send(), await send()]).toMatchObject([result, result]);
});

test("the forgotten run resolves each morning's forgotten checks, and only those", async () => {
  for (let morning = 0; morning < 2; morning++) {
    const openBefore = await exceptionsOf(clerk, { state: 'open' });

    expect(await uploadSample('forgotten-run')).toMatchObject({ status: 'processed', loadedCount: 3 });

    expect(await exceptionsOf(clerk, { state: 'open' })).toHaveLength(openBefore.length - 3);
    await expect(uploadSample('forgotten-run')).rejects.toMatchObject({ code: 'nothing_forgotten' });
    await nextMorning();
  }
});

test('the check that a teller is handed to try is good, though a newer one is post-dated', async () => {
  await upload(clerk, issueCsv(ACCOUNTS.payables.number, [{ serial: 5, date: '2027-09-01' }]));
  const { account, serial, amountCents, payee } = await checkToTryAtTheCounter();

  const answer = await verifyCheck(await actAs(DEMO_USERS.teller), { account, serial, amountCents, payee });

  expect(answer).toMatchObject({ result: 'pay', reasons: [] });
});

test('a sample goes only to someone who could upload it', async () => {
  const [auditor, otherClient] = [await actAs(DEMO_USERS.auditor), await actAs(CLIENTS[1].admin)];
  await expect(writeSampleFile(clerk, 'presentment')).rejects.toMatchObject({ code: 'not_found' });
  await expect(writeSampleFile(auditor, 'clean-run')).rejects.toMatchObject({ code: 'not_found' });
  await expect(writeSampleFile(otherClient, 'clean-run')).rejects.toMatchObject({ code: 'not_found' });
});

test('the cutoff gives every open exception its default, once', async () => {
  const open = await exceptionsOf(clerk, { state: 'open' });
  expect(open).not.toEqual([]);

  expect(await skipToCutoff(clerk, await currentTime())).toEqual({ defaultedCount: open.length });

  // The payees that nobody reviewed went to their client in time for this cutoff too.
  expect(await exceptionsOf(operator, { state: 'open' })).toEqual([]);
  await expect(skipToCutoff(clerk, await currentTime())).rejects.toMatchObject({ code: 'past_cutoff' });
});

test('the next morning presents what a visitor uploaded, and catches what they voided', async () => {
  await uploadSample('clean-run');
  const newest = { account: ACCOUNTS.payables.number, limit: 8 };
  const [voided, ...others] = (await searchChecks(clerk, newest)).data;
  await voidCheck(clerk, voided.id);

  const { openCount } = await nextMorning();

  const open = await exceptionsOf(clerk, { state: 'open' });
  expect(open).toHaveLength(openCount);
  expect(openCount).toBeGreaterThanOrEqual(8);
  expect(open.filter(({ serial }) => serial === voided.serial)).toMatchObject([
    { reasons: ['void'], late: false },
  ]);
  const range = { serialFrom: Number(voided.serial) - 7, serialTo: Number(voided.serial) - 1 };
  const { data: paid } = await searchChecks(clerk, { ...newest, ...range, status: 'paid' });
  expect(paid.map(({ id }) => id)).toEqual(others.map(({ id }) => id));
});

test('two quick clicks move one day and load its five files once', async () => {
  const [now, day, fileCount] = [await currentTime(), await today(), await db().presentmentFile.count()];

  const clicks = await Promise.allSettled([
    skipToNextMorning(clerk, now, readWaitingPayees),
    skipToNextMorning(clerk, now, readWaitingPayees),
  ]);

  expect(clicks.map(({ reason }) => reason?.code).sort()).toEqual(['clock_moved', undefined]);
  expect(await today()).toBe(nextBankingDay(OPENING_CALENDAR, day));
  expect(await db().presentmentFile.count()).toBe(fileCount + 5);
});

test("a client's mistaken file is not backed out while a visitor's dual approval holds it", async () => {
  const dualApproval = { approvalKinds: ['upload' as const], approvalThresholdCents: 0 };
  await db().client.update({ where: { id: clerk.clientId }, data: dualApproval });
  const { bytes } = await writeSampleFile(clerk, 'clean-run');
  const send = await readyIssueFile(actAs, MAIN_CLIENT, { name: 'held.csv', bytes }, { thenBackOut: true });

  await send();

  expect(await db().issueFile.findMany({ where: { name: 'held.csv' } })).toMatchObject([
    { status: 'awaiting_approval' },
  ]);
});
