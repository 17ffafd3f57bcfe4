import { type CalendarDate, daysBetween, toUtcMidnight } from '@/lib/core/dates';
import { CLIENTS, type SampleClient } from '../sample-bank/clients';
import { checkRun, repeatedRows, withTypingErrors } from './check-runs';
import { type Checkbook, isInTheMail, type KnownCheck } from './checkbook';
import { Random } from './random';
import type { Checkbooks } from './read-checkbooks';
import { type IssueRow, writeIssueFile, type WrittenFile } from './write-files';

const VOID_CHANCE = 0.3;
const STOP_CHANCE = 0.2;

/** Faults come round by count and not by chance, so that every history shows each of them. */
const FAULT_CYCLE = { runs: 9, repeatedRows: 2, typingErrors: 6 };

export interface ClientAfternoon {
  client: SampleClient;
  files: WrittenFile[];
  checkIdsToVoid: string[];
}

function runNumber({ runWeekdays }: SampleClient, day: CalendarDate): number {
  const week = Math.floor(daysBetween('1970-01-04', day) / 7);
  return week * runWeekdays.length + runWeekdays.indexOf(toUtcMidnight(day).getUTCDay());
}

function planRun(client: SampleClient, checkbooks: Checkbook[], day: CalendarDate): ClientAfternoon {
  const random = new Random('check run', client.name, day);
  const lostInTheMail = (probability: number): KnownCheck[] =>
    random
      .pick(checkbooks)
      .take(
        random,
        random.chance(probability) ? 1 : 0,
        (check) => isInTheMail(check, day) && !check.changedToday,
      );

  const fault = (runNumber(client, day) + CLIENTS.indexOf(client)) % FAULT_CYCLE.runs;
  const rows: IssueRow[] = [
    ...(fault === FAULT_CYCLE.repeatedRows ? repeatedRows(random.pick(checkbooks), random) : []),
    ...checkbooks.flatMap((checkbook) => checkRun(checkbook, random, day)),
    ...lostInTheMail(STOP_CHANCE).map((check) => ({ ...check, type: 'stop' as const })),
  ];
  const name = `check-run-${day}`;
  const files =
    fault === FAULT_CYCLE.typingErrors
      ? [writeIssueFile(name, withTypingErrors(rows)), writeIssueFile(`${name}-corrected`, rows)]
      : [writeIssueFile(name, rows)];
  return { client, files, checkIdsToVoid: lostInTheMail(VOID_CHANCE).map(({ id }) => id) };
}

/** The work of each client that prints checks on this day. */
export function planAfternoon(checkbooks: Checkbooks, day: CalendarDate): ClientAfternoon[] {
  const weekday = toUtcMidnight(day).getUTCDay();
  return CLIENTS.filter(({ runWeekdays }) => runWeekdays.includes(weekday)).map((client) =>
    planRun(client, client.accounts.filter(({ checksPerRun }) => checksPerRun > 0).map(checkbooks), day),
  );
}
