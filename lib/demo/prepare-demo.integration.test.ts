import { beforeAll, describe, expect, test } from 'vitest';
import { addDays } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { ExceptionReason } from '@/lib/db/generated/enums';
import { listDesk, summarizeDesk } from '@/lib/exceptions/get-desk';
import { getReport } from '@/lib/reports/get-report';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { startSession } from '@/lib/sign-in/start-session';
import { skipToCutoff, skipToNextMorning } from './move-demo-clock';
import { prepareDemo } from './prepare-demo';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';
import { writeSampleFile } from './write-sample-file';

/** A database holds one bank, so each group of tests points the product at a new one. */
function useEmptyDatabase() {
  useDatabase();
  const url = process.env.DATABASE_URL;
  beforeAll(() => void (process.env.DATABASE_URL = url));
}

const prepareAt = (instant, report = () => {}) =>
  prepareDemo(report, { realNow: new Date(instant), historyDays: 4 });

async function expectAMorningsWork(morning, cutoff) {
  const treasurer = await actAs(DEMO_USERS.clientAdmin);
  const { data: exceptions } = await listDesk(treasurer, undefined, {});

  expect(await currentTime()).toEqual(new Date(morning));
  const { data: accounts } = await getReport(treasurer, 'account-reconciliation', {
    from: addDays(morning.slice(0, 10), -30),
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
    nextDeadline: new Date(cutoff).toISOString(),
  });
  expect(new Set(exceptions.flatMap(({ reasons }) => reasons))).toEqual(
    new Set(Object.values(ExceptionReason)),
  );
}

describe.each([
  ['on the Sunday when the clocks change', '2027-03-14T15:00Z', '2027-03-15T13:00Z', '2027-03-15T17:00Z'],
  ['on Thanksgiving', '2026-11-26T16:00Z', '2026-11-27T14:00Z', '2026-11-27T18:00Z'],
  ['a minute before midnight at the bank', '2026-12-10T05:59Z', '2026-12-09T14:00Z', '2026-12-09T18:00Z'],
])('first started %s', (_when, realNow, morning, cutoff) => {
  useEmptyDatabase();

  test('it stands on a banking morning, with every reason on the desk', async () => {
    await prepareAt(realNow);
    await expectAMorningsWork(morning, cutoff);
  });
});

describe('a first start that was cut short', () => {
  useEmptyDatabase();

  test('is finished by the next, with no day missed or lived twice', async () => {
    const stopInDecember = (step) => {
      if (step.includes('December')) throw new Error('Killed');
    };
    await expect(prepareAt('2026-12-02T20:00Z', stopInDecember)).rejects.toThrow('Killed');

    const { signIns } = await prepareAt('2026-12-03T20:00Z');

    await expectAMorningsWork('2026-12-03T14:00Z', '2026-12-03T18:00Z');
    const files = await db().presentmentFile.findMany({ orderBy: { name: 'asc' } });
    expect(files.map(({ name, status }) => [name, status])).toEqual(
      [
        ...['11-27', '11-30', '12-01', '12-02'].map((day) => `ach-2026-${day}.ach`),
        'intraday-2026-12-03.bai',
        ...['11-27.csv', '11-30.csv', '12-01.csv', '12-02.x937'].map((day) => `presented-2026-${day}`),
        'prior-day-2026-12-02.bai',
        'prior-days-to-2026-12-01.bai',
      ].map((name) => [name, 'processed']),
    );
    for (const { email, password } of signIns) expect(await startSession(email, password)).not.toBeNull();
  });

  test('and then no later start changes anything', async () => {
    await prepareAt('2026-12-03T20:00Z');
    const [entryCount, steps] = [await db().auditEntry.count(), []];

    await prepareAt('2027-01-12T20:00Z', (step) => steps.push(step));

    expect([await db().auditEntry.count(), steps]).toEqual([entryCount, []]);
  });
});

describe('a bank that is not the demo', () => {
  useEmptyDatabase();

  test('is refused everything, even for its admin and even in a sandbox', async () => {
    const { admin } = await openBank();
    const now = await currentTime();

    await expect(prepareAt(now)).rejects.toMatchObject({ name: 'Refusal', code: 'bank_exists' });
    await expect(skipToCutoff(admin, now)).rejects.toMatchObject({ code: 'not_found' });
    await expect(skipToNextMorning(admin, now)).rejects.toMatchObject({ code: 'not_found' });
    await expect(writeSampleFile(admin, 'clean-run')).rejects.toMatchObject({ code: 'not_found' });
    expect(await currentTime()).toEqual(now);
  });
});
