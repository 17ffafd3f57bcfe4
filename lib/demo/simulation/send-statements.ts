import { buffer } from 'node:stream/consumers';
import { getBank } from '@/lib/bank/get-bank';
import { nextBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate, fromUtcMidnight, toUtcMidnight } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { writeBai2File } from '@/lib/formats/bai2/write-bai2-file';
import type { StatementDay } from '@/lib/formats/statements/statement';
import type { Cast } from '../sample-bank/cast';
import { MAIN_CLIENT } from '../sample-bank/clients';
import { planStatements } from './plan-statements';
import { readyPresentmentFile } from './send-files';
import { inOrder, type Step } from './step';

/** Enough for the whole of last month, on any day of this one. */
const HISTORY_DAYS = 65;

async function lastReported(today: CalendarDate): Promise<CalendarDate> {
  const { _max } = await db().statementReport.aggregate({
    where: {
      isPriorDay: true,
      account: { number: { in: MAIN_CLIENT.accounts.map(({ number }) => number) } },
    },
    _max: { asOfDate: true },
  });
  return _max.asOfDate ? fromUtcMidnight(_max.asOfDate) : addDays(today, -HISTORY_DAYS);
}

/**
 * Brings the core's BAI2 feed of the main client up to this morning. It reports what has been presented, so it
 * comes after those files. Yesterday has a file of its own, and any days before it share one.
 */
export async function sendStatements(cast: Cast): Promise<void> {
  const [bank, madeAt] = [await getBank(), await currentTime()];
  const today = dateIn(bank.timeZone, madeAt);
  if (await db().statementReport.count({ where: { asOfDate: toUtcMidnight(today) } })) return;

  const dates: CalendarDate[] = [];
  for (
    let date = nextBankingDay(bank, await lastReported(today));
    date < today;
    date = nextBankingDay(bank, date)
  ) {
    dates.push(date);
  }
  const planned: StatementDay[] = [];
  for (const account of MAIN_CLIENT.accounts) planned.push(...(await planStatements(account, dates, today)));

  const yesterday = dates.at(-1) ?? today;
  const files = {
    [`prior-days-to-${dates.at(-2) ?? yesterday}`]: planned.filter(({ date }) => date < yesterday),
    [`prior-day-${yesterday}`]: planned.filter(({ date, isClosed }) => date === yesterday && isClosed),
    [`intraday-${today}`]: planned.filter(({ isClosed }) => !isClosed),
  };
  const steps: Step[] = [];
  for (const [name, days] of Object.entries(files)) {
    if (days.length === 0) continue;
    const bytes = await buffer(writeBai2File({ bank, madeAt, days }, bank.routingNumber));
    steps.push(await readyPresentmentFile(cast, { name: `${name}.bai`, bytes }));
  }
  await transaction(inOrder(steps));
}
