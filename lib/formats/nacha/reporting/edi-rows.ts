import { LIMITS } from '@/lib/core/limits';
import { readRemittance } from '@/lib/formats/x12/read-remittance';
import type { Remittance, RemittanceLine } from '@/lib/formats/x12/remittance';
import { describeEntry, type EntryDetail } from '../describe-entry';
import type { ReceivedEntry } from './received-entry';

/** What one row says of the remittance. An amount is on one row only, so that every column can be summed. */
interface RowDetail {
  /** Counts the entry's remittance lines from 1. */
  sequence?: number;
  segment?: string;
  /** On each of its rows. */
  line?: RemittanceLine;
  /** On its first row. */
  amounts?: RemittanceLine;
  adjustment?: RemittanceLine['adjustments'][number];
  reference?: RemittanceLine['references'][number];
  date?: RemittanceLine['dates'][number];
  description?: string | null;
  addendaText?: string;
}

export interface EdiRow extends RowDetail {
  entry: ReceivedEntry;
  fields: EntryDetail;
  paymentReference: string | null;
  isFirst: boolean;
}

const CELL = new RegExp(`.{1,${LIMITS.csvCellCharacters}}`, 'gsu');

function toCells(text: string | null): string[] {
  return text?.match(CELL) ?? [];
}

/** A line's second adjustment, reference or date needs a second row. */
function detailsOfLine(line: RemittanceLine, index: number): RowDetail[] {
  const rowCount = Math.max(1, line.adjustments.length, line.references.length, line.dates.length);
  const common = { sequence: index + 1, line };
  const details = Array.from({ length: rowCount }, (_, row): RowDetail => {
    const [adjustment, reference, date] = [line.adjustments[row], line.references[row], line.dates[row]];
    const further = { segment: (adjustment && 'ADX') ?? (reference && 'REF') ?? 'DTM' };
    const own = row === 0 ? { segment: line.segment, amounts: line } : further;
    return { ...common, ...own, adjustment, reference, date, description: reference?.description };
  });
  const notes = line.notes
    .flatMap(toCells)
    .map((description) => ({ ...common, segment: 'NTE', description }));
  return [...details, ...notes];
}

function toRows(
  entry: ReceivedEntry,
  detailsOf: (remittance: Remittance, fields: EntryDetail) => RowDetail[],
): EdiRow[] {
  const fields = describeEntry(entry.records);
  const remittance = readRemittance(fields.paymentText ?? '');
  const details = detailsOf(remittance, fields);
  const common = { entry, fields, paymentReference: remittance.paymentReference };
  return (details.length > 0 ? details : [{}]).map((detail, row) => ({
    ...common,
    ...detail,
    isFirst: row === 0,
  }));
}

/** The lines, and beside them the addenda whole. */
export function rowsWithAddenda(entry: ReceivedEntry): EdiRow[] {
  return toRows(entry, ({ lines }, { paymentText, returned, change }) => {
    const notice = returned ?? change;
    const noticeText = notice && [notice.code, notice.originalTrace, change?.correctedData].join(' ').trim();
    const details = lines.flatMap(detailsOfLine);
    for (const [row, addendaText] of toCells(noticeText ?? paymentText).entries()) {
      details[row] = { ...details[row], addendaText };
    }
    return details;
  });
}

/** The lines, and below them whatever is not a line, for the layout that has no column for the addenda. */
export function rowsWithOtherText(entry: ReceivedEntry): EdiRow[] {
  return toRows(entry, ({ lines, otherText }) => [
    ...lines.flatMap(detailsOfLine),
    ...otherText.flatMap(toCells).map((description) => ({ description })),
  ]);
}
