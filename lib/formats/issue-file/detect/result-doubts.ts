import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { findLostDigits } from '@/lib/formats/values/spreadsheet';
import type { Doubt } from './finding';
import { mentionsVoid } from './table/shapes';
import type { Table } from './table/table';
import type { Trial } from './trial';

const FEWEST_CHECKS = 3;
const TEN_MILLION_DOLLARS = 10 ** 9;
const ALARMING_WARNINGS = ['too_few_columns', 'extra_columns', 'garbled_text', 'hidden_rows'];

function findRepeat(records: readonly IssueRecord[]): IssueRecord | undefined {
  const seen = new Set<string>();
  return records.find(({ account, accountCode, serial, type }) => {
    return seen.size === seen.add([account, accountCode, serial, type].join()).size;
  });
}

/** The last look at what the reader made of the file, for anything that the steps before it let through. */
export function doubtResult({ records, error, warnings }: Trial, { fields }: Mapping, table: Table): Doubt[] {
  const problem = error ?? warnings.find(({ code }) => ALARMING_WARNINGS.includes(code));
  const voidLines = new Set(
    table.rows.filter(({ cells }) => cells.some(mentionsVoid)).map(({ line }) => line),
  );
  const missedVoid = records.find(({ line, type }) => type === 'issue' && voidLines.has(line));
  const repeat = findRepeat(records);
  const huge = records.find(({ amountCents }) => amountCents >= TEN_MILLION_DOLLARS);
  const isLone =
    new Set(records.map(({ payee }) => payee)).size === 1 && fields.type === undefined && !table.namesRow;
  const isOneAmount = records.length > 1 && new Set(records.map(({ amountCents }) => amountCents)).size === 1;
  const shortened = table.rows.find(({ cells }) => cells.some((cell) => findLostDigits(cell.trim())));
  const texts = {
    'lost-digits':
      shortened &&
      `A spreadsheet has shortened a number in line ${shortened.line}. Check that it is not the account, the check number or the amount.`,
    'one-amount':
      isOneAmount &&
      !table.namesRow &&
      'Every check is for the same amount. Check that it is read from the right place.',
    problem:
      problem &&
      `${problem.line === null ? 'The file' : `Line ${problem.line}`} does not read cleanly this way. ${problem.message}`,
    'missed-void':
      missedVoid &&
      `Line ${missedVoid.line} says "void", but was read as an issued check. Check which it is.`,
    repeats:
      repeat &&
      `Check ${repeat.serial} is listed more than once. Check that each row is one whole check, and that the number is read from the right place.`,
    'huge-amount':
      huge &&
      table.isFixed &&
      `Line ${huge.line} reads as a check for $10,000,000 or more. Check where the amount starts and ends.`,
    'few-checks':
      !error &&
      records.length < FEWEST_CHECKS &&
      !table.namesRow &&
      'So few checks say little about a layout. Check each field.',
    'all-voids':
      isLone &&
      records.length > 1 &&
      records[0]?.payee &&
      'Every row has the same text for its payee. Check that these are issued checks, and not a list of voids.',
  };
  return Object.entries(texts).flatMap(([id, text]) => (text ? [{ id, text }] : []));
}
