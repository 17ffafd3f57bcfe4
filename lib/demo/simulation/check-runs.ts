import { addDays, type CalendarDate } from '@/lib/core/dates';
import type { Check, Checkbook } from './checkbook';
import type { Random } from './random';
import type { IssueRow } from './write-files';

const POST_DATED_DAYS = 14;
const LONG_FORGOTTEN_DAYS = [230, 215, 200];
const RECENT_RUN_DAYS = [12, 5];

/** A large run ends with a post-dated check, as when an installment is mailed ahead of time. */
const LARGE_RUN_CHECKS = 20;

export function checkRun(checkbook: Checkbook, random: Random, day: CalendarDate): Check[] {
  const { checksPerRun } = checkbook.account;
  const count = random.between(Math.ceil(checksPerRun * 0.7), Math.floor(checksPerRun * 1.3));
  const checks = checkbook.writeMany(random, day, count);
  if (checksPerRun < LARGE_RUN_CHECKS) return checks;
  return [...checks, checkbook.write(random, addDays(day, POST_DATED_DAYS))];
}

/** What a client reports on joining the service: its recent runs, and what has long been in a drawer. */
export function openingRegister(checkbook: Checkbook, random: Random, day: CalendarDate): IssueRow[] {
  if (checkbook.account.checksPerRun === 0) return [];
  const writtenAgo = (days: number): Check => checkbook.write(random, addDays(day, -days));
  return [
    ...LONG_FORGOTTEN_DAYS.map(writtenAgo),
    { ...writtenAgo(20), type: 'void' },
    { ...writtenAgo(20), type: 'stop' },
    ...RECENT_RUN_DAYS.flatMap((days) => checkRun(checkbook, random, addDays(day, -days))),
  ];
}

/** Rows that the register already has, as when an export overlaps the one before it. */
export function repeatedRows(checkbook: Checkbook, random: Random): Check[] {
  return checkbook.take(random, 2, ({ status, changedToday }) => status === 'issued' && !changedToday);
}

/** The same checks as exported with last week's date, which loads and must be backed out. */
export function withLastWeeksDate(checks: readonly Check[]): Check[] {
  return checks.map((check) => ({ ...check, issueDate: addDays(check.issueDate, -7) }));
}

/** The same rows with two slips of the hand: a day that no calendar has, and a mistyped account. */
export function withTypingErrors(rows: readonly IssueRow[]): IssueRow[] {
  return rows.map((row, index) => {
    if (index === 1) return { ...row, issueDate: `${row.issueDate.slice(0, -2)}32` };
    if (index === 3) return { ...row, account: row.account.slice(0, -1) };
    return row;
  });
}
