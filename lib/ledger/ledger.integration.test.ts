import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { editCheck } from '@/lib/checks/edit-check';
import { searchChecks } from '@/lib/checks/search-checks';
import { previousBankingDay } from '@/lib/core/banking-calendar';
import { addDays } from '@/lib/core/dates';
import { isRefusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { backOutIssueFile, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { verifyCheck } from '@/lib/teller/verify-check';
import {
  addMappingOfEveryType,
  exceptionsOf,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { ledgerLines } from './ledger-lines';
import { LINE_LABELS } from './line-kinds';
import { outstandingChecks } from './register-as-of';

useDatabase();

const SEED = Number(process.env.SEED ?? 20_261_123);
const [FIRST_DAY, DAYS] = ['2026-11-23', 16];
const CALENDAR = { closedDays: [] };

/** Few numbers and few amounts, so that rows and items often meet. */
const serial = fc.integer({ min: 1, max: 30 });
const amount = fc.constantFrom('1.00', '1.00', '1.00', '20.01');
const type = fc.constantFrom(
  ...Array(6).fill('issue'),
  'void',
  'void',
  'stop',
  'cleared',
  'delete_issue',
  'delete_void',
);
const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 2, maxLength, size: 'max' });
const day = fc.record({
  rows: some(fc.record({ serial, amount, type }), 14),
  items: some(
    fc.record({ serial: fc.integer({ min: 0, max: 30 }), amount, daysAgo: fc.constantFrom(1, 1, 1, 0, 6) }),
    5,
  ),
  lateRows: some(fc.record({ serial, amount }), 4),
  pays: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
  extras: fc.shuffledSubarray(['edit', 'cash', 'convert', 'correct', 'backOutIssues', 'backOutItems'], {
    maxLength: 3,
  }),
  serial,
  pick: fc.nat(),
});

let bank, accountIds;
/** The figures of each day, as they stood when it closed. */
const closedDays = new Map();

const sumOf = (rows) => rows.reduce((total, row) => total + Number(row.cents), 0);
const linesOf = (from, to, ids = accountIds) =>
  db()
    .$queryRaw`SELECT account_id, serial, day, kind, effect_cents AS cents FROM ${ledgerLines(ids, from, to)} line ORDER BY 1, 2, 3, 4, 5`;
const outstandingOn = (date, ids = accountIds) =>
  db()
    .$queryRaw`SELECT account_id, serial, payee, amount_cents AS cents FROM ${outstandingChecks(ids, date)} entry ORDER BY 1, 2`;
const figuresOf = async (date) => [await linesOf(date, date), await outstandingOn(date)];

async function liveThrough({ user, account, mappingId, issueFiles, itemFiles }, today, plan) {
  const oneOf = (choices) => choices[plan.pick % choices.length];
  const send = async (rows) =>
    issueFiles.push(
      await upload(user, issueCsv(account, rows) + '\n'.repeat(issueFiles.length), { mappingId }),
    );
  const open = () => exceptionsOf(user, { state: 'open', kind: 'check' });
  const unpaid = async () => (await searchChecks(user, { status: 'issued' })).data;

  await send(plan.rows);
  const items = plan.items.map((item) => ({ ...item, date: addDays(today, -item.daysAgo) }));
  itemFiles.push(await bank.present(presentmentCsv(account, items)));
  await send(plan.lateRows);

  const extras = {
    async edit() {
      for (const { id } of (await unpaid()).slice(0, 1))
        await editCheck(user, id, { amountCents: 100 + (plan.pick % 9) });
    },
    cash: () =>
      verifyCheck(bank.admin, { account, serial: String(plan.serial), amountCents: 100, cash: true }),
    convert: () =>
      bank.present(
        nachaFile([{ account, secCode: 'ARC', serial: String(plan.serial), amountCents: 100, date: today }]),
      ),
    async correct() {
      const [[exception], [check]] = [await open(), await unpaid()];
      if (exception && check) await correctSerial(user, exception.id, { serial: check.serial });
    },
    backOutIssues: async () => processBackOut((await backOutIssueFile(user, oneOf(issueFiles).id)).id),
    async backOutItems() {
      for (const { id } of itemFiles.splice(0)) await refusable(() => backOutPresentmentFile(bank.admin, id));
    },
  };
  for (const name of plan.extras) await refusable(extras[name]);
  for (const [index, { id }] of (await open()).entries())
    if (plan.pays[index]) await decideException(user, id, { decision: 'pay' });

  // A file with no exceptions can still be backed out once its day has closed.
  const clean = (await unpaid())
    .slice(0, 1)
    .map((check) => ({ serial: check.serial, amount: (check.amountCents / 100).toFixed(2), date: today }));
  if (clean.length > 0) itemFiles.push(await bank.present(presentmentCsv(account, clean)));
}

function refusable(work) {
  return work().catch((error) => {
    if (!isRefusal(error)) throw error;
  });
}

const clients = [];
beforeAll(async () => {
  bank = await openBank(`${FIRST_DAY}T13:00:00Z`);
  for (const settings of [{}, { defaultDecision: 'pay' }]) {
    const client = await bank.addClient(settings);
    clients.push({
      ...client,
      mappingId: await addMappingOfEveryType(client.clientId),
      issueFiles: [],
      itemFiles: [],
    });
  }
  accountIds = (await db().account.findMany()).map(({ id }) => id);

  const history = fc.sample(fc.tuple(day, day), { seed: SEED, numRuns: DAYS, unbiased: true });
  for (const [index, plans] of history.entries()) {
    const today = addDays(FIRST_DAY, index);
    // Some days pass with no worker, so that a cutoff is applied after its day has closed.
    await bank[index % 5 > 2 ? 'setClockWithoutJobs' : 'setClock'](`${today}T14:00:00Z`);
    for (
      let date = addDays(FIRST_DAY, -7);
      date < previousBankingDay(CALENDAR, today);
      date = addDays(date, 1)
    )
      if (!closedDays.has(date)) closedDays.set(date, await figuresOf(date));
    for (const [turn, client] of clients.entries()) await liveThrough(client, today, plans[turn]);
  }
  await bank.setClock(`${addDays(FIRST_DAY, DAYS + 5)}T14:00:00Z`);
}, 300_000);

const LAST_DAY = addDays(FIRST_DAY, DAYS + 5);

test(`the history of seed ${SEED} holds every kind of line`, async () => {
  const kinds = new Set((await linesOf('2026-01-01', LAST_DAY)).map(({ kind }) => kind));
  expect([...kinds].sort()).toEqual(Object.keys(LINE_LABELS).sort());
});

test('for any account and period, the opening total and the lines add up to the closing total', async () => {
  const date = fc.integer({ min: -7, max: DAYS + 5 }).map((days) => addDays(FIRST_DAY, days));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...accountIds), date, date, async (id, one, other) => {
      const [from, to] = [one, other].sort();
      const opening = sumOf(await outstandingOn(addDays(from, -1), [id]));
      expect(opening + sumOf(await linesOf(from, to, [id]))).toBe(sumOf(await outstandingOn(to, [id])));
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test('no figure of a closed day has moved since it closed', async () => {
  expect(closedDays.size).toBeGreaterThan(DAYS);
  for (const [date, figures] of closedDays) expect([date, await figuresOf(date)]).toEqual([date, figures]);
});

test('in the end, the books agree with check search and with the items that were paid', async () => {
  const { data } = await searchChecks(bank.admin, { status: 'issued', limit: 1000 });
  expect(
    (await outstandingOn(LAST_DAY))
      .map((check) => `${check.account_id} ${check.serial} ${check.cents}`)
      .sort(),
  ).toEqual(data.map((check) => `${check.accountId} ${check.serial} ${check.amountCents}`).sort());
  const { _sum } = await db().paidItem.aggregate({
    where: { disposition: { in: ['matched', 'paid'] } },
    _sum: { amountCents: true },
  });
  const payments = (await linesOf('2026-01-01', LAST_DAY)).filter(({ kind }) =>
    ['paid', 'payment_reversed'].includes(kind),
  );
  expect(-sumOf(payments)).toBe(Number(_sum.amountCents));
});
