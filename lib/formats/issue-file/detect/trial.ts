import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import { type Mapping, uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { readIssueFile } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { isError, type Problem } from '@/lib/formats/problem';
import type { TableSource } from '@/lib/formats/table/open-rows';
import type { OpenFile } from './open-file';

const KEPT_RECORDS = 2000;
const SCREENED_RECORDS = 100;
const STAND_IN_ACCOUNT = '1';

export interface Tally {
  count: number;
  totalCents: Cents;
  voidCount: number;
  voidCents: Cents;
}

/** What came of reading a file through a mapping. */
export interface Trial {
  /** The first of them. */
  records: IssueRecord[];
  tally: Tally;
  /** Reading stops soon after the first. */
  error: Problem | null;
  warnings: Problem[];
}

export function tallyOf(
  records: readonly Pick<IssueRecord, 'type' | 'amountCents'>[],
  tally: Tally = { count: 0, totalCents: 0, voidCount: 0, voidCents: 0 },
): Tally {
  for (const { type, amountCents } of records) {
    tally.count++;
    tally.totalCents += amountCents;
    if (type !== 'void') continue;
    tally.voidCount++;
    tally.voidCents += amountCents;
  }
  return tally;
}

/** Uses the reader that loads files, with stand-ins for whatever the mapping asks at upload. */
export async function tryMapping(
  source: TableSource,
  mapping: Mapping,
  today: CalendarDate,
  mostRecords = Infinity,
): Promise<Trial> {
  const needs = uploadNeeds(mapping);
  const batches = readIssueFile(source, needs.totals ? { ...mapping, totals: { source: 'none' } } : mapping, {
    today,
    account: needs.account ? STAND_IN_ACCOUNT : undefined,
    issueDate: needs.issueDate ? today : undefined,
  });
  const trial: Trial = { records: [], tally: tallyOf([]), error: null, warnings: [] };
  for await (const { records, problems } of batches) {
    trial.records.push(...records.slice(0, KEPT_RECORDS - trial.records.length));
    tallyOf(records, trial.tally);
    trial.warnings.push(...problems.filter((problem) => !isError(problem)));
    trial.error = problems.find(isError) ?? null;
    if (trial.error || trial.tally.count >= mostRecords) break;
  }
  return trial;
}

/** A quick trial, which turns most wrong mappings away before a large file is read through. */
export function screenMapping(file: OpenFile, mapping: Mapping, today: CalendarDate): Promise<Trial> {
  return tryMapping(file.opening, mapping, today, SCREENED_RECORDS);
}
