import Papa from 'papaparse';
import type { CalendarDate } from '@/lib/core/dates';
import { type Cents, formatDecimal, formatDollars, sumCents } from '@/lib/core/money';
import type { Check } from './checkbook';

export interface WrittenFile {
  name: string;
  bytes: Uint8Array;
}

export interface IssueRow extends Check {
  type?: 'issue' | 'void' | 'stop';
}

/** A check as the bank's sorter read it. */
export interface PresentedCheck {
  account: string;
  serial: number | null;
  amountCents: Cents;
  payee: string;
  /** The date on its face, where that is known. */
  issueDate?: CalendarDate;
  /** Where it posted before the rest of its file. */
  postedDate?: CalendarDate;
  /** What its face says, where the sorter misread it. */
  printed?: { serial?: string; amountCents?: Cents };
}

export interface Presentment {
  postedDate: CalendarDate;
  firstReference: number;
  items: readonly PresentedCheck[];
}

type Cell = string | number;

export const ISSUE_LAYOUT = 'standard-csv';

function writeCsv(name: string, fields: string[], data: Cell[][]): WrittenFile {
  return { name: `${name}.csv`, bytes: Buffer.from(`${Papa.unparse({ fields, data })}\r\n`) };
}

export function writeIssueFile(name: string, rows: readonly IssueRow[]): WrittenFile {
  return writeCsv(
    name,
    ['account', 'check_number', 'amount', 'issue_date', 'payee', 'type'],
    rows.map(({ account, serial, amountCents, issueDate, payee, type = 'issue' }) => [
      account,
      serial,
      formatDecimal(amountCents),
      issueDate,
      payee,
      type,
    ]),
  );
}

/** As an accounting package prints its register: a title, its own column names, and a total. */
export function writeRegisterReport(name: string, checks: readonly Check[]): WrittenFile {
  const monthFirst = (date: CalendarDate): string => `${date.slice(5).replace('-', '/')}/${date.slice(0, 4)}`;
  return writeCsv(
    name,
    ['Check Register', '', '', '', ''],
    [
      ['Date', 'Num', 'Paid To', 'Bank Account', 'Amount'],
      ...checks.map(({ issueDate, serial, payee, account, amountCents }) => [
        monthFirst(issueDate),
        serial,
        payee,
        account,
        formatDollars(amountCents),
      ]),
      ['Total', '', '', '', formatDollars(sumCents(checks.map(({ amountCents }) => amountCents)))],
    ],
  );
}

export function writePresentmentFile(
  name: string,
  { postedDate, firstReference, items }: Presentment,
): WrittenFile {
  return writeCsv(
    name,
    ['account', 'check_number', 'amount', 'posted_date', 'reference', 'payee'],
    items.map(({ account, serial, amountCents, payee, ...item }, index) => [
      account,
      serial ?? '??????',
      formatDecimal(amountCents),
      item.postedDate ?? postedDate,
      firstReference + index,
      payee.toUpperCase(),
    ]),
  );
}
