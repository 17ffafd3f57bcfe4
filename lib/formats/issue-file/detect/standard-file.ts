import type { CalendarDate } from '@/lib/core/dates';
import { STANDARD_LAYOUT } from '@/lib/formats/issue-file/layouts';
import { readIssueFile } from '@/lib/formats/issue-file/read-issue-file';
import type { TableObserver } from '@/lib/formats/table/table-pass';
import type { OpenFile } from './open-file';
import { mentionsVoid } from './table/shapes';

const OUR_NAMES = ['account', 'check_number', 'amount', 'issue_date', 'payee', 'notes', 'type', ''];
const SIGNS_OF_ANOTHER = [
  'unknown_type',
  'negative_amount',
  'zero_amount',
  'invalid_date',
  'ambiguous_date',
  'sheet_skipped',
];

/**
 * True for a file headed with our own column names, spelled our way, whose dates and amounts therefore mean
 * what our layout says. `Check Number` fits that layout too, but any bank might have written it.
 */
export async function isStandardFile(file: OpenFile, today: CalendarDate): Promise<boolean> {
  const seen = { header: false, decimals: false };
  const observer: TableObserver = {
    onRow: ({ cells }, role) => {
      if (role === 'header')
        seen.header = cells.every((cell) => OUR_NAMES.includes(cell.trim().toLowerCase()));
    },
    onField: (_, { field, raw }) => {
      seen.decimals ||= field === 'amount' && /[.,$]/.test(raw);
    },
  };
  for await (const { records, problems } of readIssueFile(
    file.opening,
    STANDARD_LAYOUT.mapping,
    { today },
    observer,
  )) {
    const hidesVoid = records.some(
      ({ type, payee, notes }) => type === 'issue' && mentionsVoid(`${payee ?? ''} ${notes ?? ''}`),
    );
    if (hidesVoid || problems.some(({ code }) => SIGNS_OF_ANOTHER.includes(code))) return false;
    // No other layout could read a shortened number, and a guess would only hide which column it is in.
    const isDamaged = problems.some(({ code }) => code === 'scientific_notation');
    if (seen.header && seen.decimals && (isDamaged || records.length > 0)) return true;
  }
  return false;
}
