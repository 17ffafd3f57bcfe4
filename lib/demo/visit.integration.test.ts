import { beforeAll, expect, test } from 'vitest';
import { listProposals } from '@/lib/ach/rules/list-proposals';
import { searchChecks } from '@/lib/checks/search-checks';
import { voidCheck } from '@/lib/checks/void-check';
import { nextBankingDay } from '@/lib/core/banking-calendar';
import { sumCents } from '@/lib/core/money';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { storeFile } from '@/lib/files/store-file';
import { describeEntry } from '@/lib/formats/nacha/describe-entry';
import { readRemittance } from '@/lib/formats/x12/read-remittance';
import { readWaitingPayees } from '@/lib/payee/read-payees';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import { exceptionsOf, upload } from '@/lib/testing/bank';
import { readPresented } from '@/lib/testing/bank-files';
import { useDatabase } from '@/lib/testing/database';
import { skipToCutoff, skipToNextMorning } from './move-demo-clock';
import { prepareDemo } from './prepare-demo';
import { ACCOUNTS } from './sample-bank/accounts';
import { OPENING_CALENDAR, SAMPLE_BANK } from './sample-bank/bank';
import { actAs } from './sample-bank/cast';
import { CLIENTS } from './sample-bank/clients';
import { ORIGINATORS } from './sample-bank/originators';
import { DEMO_USERS } from './sign-ins';
import { writeSampleFile } from './write-sample-file';

useDatabase();

let clerk;
let operator;

beforeAll(async () => {
  await prepareDemo(() => {}, { realNow: new Date('2026-11-24T18:00Z'), historyDays: 4 });
  [clerk, operator] = [await actAs(DEMO_USERS.clientUser), await actAs(DEMO_USERS.operator)];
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
  const { data } = await listProposals(await actAs(DEMO_USERS.clientAdmin), {
    account: ACCOUNTS.fleet.number,
  });
  expect(data.map(({ companyName }) => companyName)).toEqual(['TRI-RIVER TOLLS', 'WAYFARER FUEL']);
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

test('two quick clicks move one day and load its four files once', async () => {
  const [now, day, fileCount] = [await currentTime(), await today(), await db().presentmentFile.count()];

  const clicks = await Promise.allSettled([
    skipToNextMorning(clerk, now, readWaitingPayees),
    skipToNextMorning(clerk, now, readWaitingPayees),
  ]);

  expect(clicks.map(({ reason }) => reason?.code).sort()).toEqual(['clock_moved', undefined]);
  expect(await today()).toBe(nextBankingDay(OPENING_CALENDAR, day));
  expect(await db().presentmentFile.count()).toBe(fileCount + 4);
});
