import { type CalendarDate, daysBetween, toUtcMidnight } from '@/lib/core/dates';
import { CLIENTS, MAIN_CLIENT, type SampleClient } from '../sample-bank/clients';
import { checkRun, repeatedRows, withLastWeeksDate, withTypingErrors } from './check-runs';
import { isInTheMail, type KnownCheck } from './checkbook';
import { Random } from './random';
import type { Checkbooks } from './read-checkbooks';
import { type IssueRow, writeIssueFile, type WrittenFile } from './write-files';

const VOID_CHANCE = 0.3;
const STOP_CHANCE = 0.2;
const RUNS_IN_A_WEEKS_FILE = 2;

/** Faults come round by count and not by chance, so that every history shows each of them. */
const FAULT_CYCLE = { runs: 9, repeatedRows: 2, wrongDate: 4, typingErrors: 6 };

export interface ClientAfternoon {
  client: SampleClient;
  /** Sent first, and backed out. */
  mistake: WrittenFile | null;
  files: WrittenFile[];
  checkIdsToVoid: string[];
}

function weekOf(day: CalendarDate): number {
  return Math.floor(daysBetween('1970-01-04', day) / 7);
}

function runNumber({ runWeekdays }: SampleClient, day: CalendarDate): number {
  return weekOf(day) * runWeekdays.length + runWeekdays.indexOf(toUtcMidnight(day).getUTCDay());
}

function planRun(client: SampleClient, all: Checkbooks, day: CalendarDate, runs: number): ClientAfternoon {
  const checkbooks = client.accounts.filter(({ checksPerRun }) => checksPerRun > 0).map(all);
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
  const checks = checkbooks.flatMap((checkbook) =>
    Array.from({ length: runs }, () => checkRun(checkbook, random, day)).flat(),
  );
  const rows: IssueRow[] = [
    ...(fault === FAULT_CYCLE.repeatedRows ? repeatedRows(random.pick(checkbooks), random) : []),
    ...checks,
    ...lostInTheMail(STOP_CHANCE).map((check) => ({ ...check, type: 'stop' as const })),
  ];
  const name = `check-run-${day}`;
  const mistake = fault === FAULT_CYCLE.wrongDate ? writeIssueFile(name, withLastWeeksDate(checks)) : null;
  const rejected = fault === FAULT_CYCLE.typingErrors ? [writeIssueFile(name, withTypingErrors(rows))] : [];
  const files = [
    ...rejected,
    writeIssueFile(mistake || rejected.length > 0 ? `${name}-corrected` : name, rows),
  ];
  return { client, mistake, files, checkIdsToVoid: lostInTheMail(VOID_CHANCE).map(({ id }) => id) };
}

/** The work of each client that prints checks on this day. */
export function planAfternoon(checkbooks: Checkbooks, day: CalendarDate): ClientAfternoon[] {
  const weekday = toUtcMidnight(day).getUTCDay();
  return CLIENTS.filter(({ runWeekdays }) => runWeekdays.includes(weekday)).map((client) =>
    planRun(client, checkbooks, day, 1),
  );
}

/** A week's work on its last day: the main client's runs in one file, and the other clients' by turns. */
export function planWeekEnd(checkbooks: Checkbooks, day: CalendarDate): ClientAfternoon[] {
  const others = CLIENTS.filter((client) => client !== MAIN_CLIENT);
  const inTurn = others.filter((_, turn) => weekOf(day) % others.length === turn);
  return [MAIN_CLIENT, ...inTurn].map((client) => planRun(client, checkbooks, day, RUNS_IN_A_WEEKS_FILE));
}
