import { type CalendarDate, daysBetween, formatDate } from '@/lib/core/dates';
import { readDate, readDayOfYear } from './dates';
import { ADVICE_ENTRY, type EntryLayout, entryLayoutOf, isKnownSecCode, secCodeOf } from './entry-records';
import type { BATCH_HEADER } from './envelope-records';
import type { FieldsOf } from './record-fields';
import { withCheckDigit } from './routing';

export type BatchHeader = FieldsOf<typeof BATCH_HEADER>;

export interface FileDates {
  today: CalendarDate;
  creationDate: CalendarDate | null;
}

/** What the entries of a batch have in common. */
export interface BatchFacts {
  header: BatchHeader;
  secCode: string;
  entryLayout: EntryLayout;
  /** An operator's accounting advices, which concern the bank's own settlement and no customer. */
  isAdvice: boolean;
  /** Null when the header is in error. */
  postedDate: CalendarDate | null;
}

/** An entry settles within two banking days of its file, which a long weekend stretches. */
const USUAL_DAYS_AHEAD = 7;

function readPostedDate(header: BatchHeader, { today, creationDate }: FileDates): CalendarDate | null {
  const effectiveDate = readDate(header.get('effectiveDate'), today);
  // The year comes from the file's date first, since an originator may write any effective date it likes.
  const settlementDate = readDayOfYear(header.get('settlementDate'), creationDate ?? effectiveDate ?? today);
  const postedDate = settlementDate ?? effectiveDate;
  if (postedDate !== null) {
    if (creationDate !== null && daysBetween(creationDate, postedDate) > USUAL_DAYS_AHEAD) {
      const message = `This batch is dated ${formatDate(postedDate)}, long after its file. Its exceptions will not be due until then.`;
      header.warn(settlementDate ? 'settlementDate' : 'effectiveDate', 'distant_date', message);
    }
    return postedDate;
  }

  if (creationDate === null) {
    header.refuse('effectiveDate', 'invalid_date', 'the effective date is written like 261231');
  } else {
    const message = `This batch header has neither a settlement date nor an effective date, so its entries take the file's date, ${formatDate(creationDate)}.`;
    header.warn('effectiveDate', 'assumed_date', message);
  }
  return creationDate;
}

function checkSecCode(header: BatchHeader, secCode: string): void {
  if (!/^[A-Z]{3}$/.test(secCode)) {
    header.refuse('secCode', 'invalid_sec_code', 'the SEC code is three letters, such as CCD');
  } else if (!isKnownSecCode(secCode)) {
    const message = 'This batch header has an unknown SEC code. Its entries were read in the usual layout.';
    header.warn('secCode', 'unknown_sec_code', message);
  } else if (secCode === 'ADV') {
    const message =
      "This batch holds accounting advices about the bank's own settlement, which are not screened.";
    header.warn('secCode', 'not_presented', message);
  }
}

export function readBatchHeader(header: BatchHeader, dates: FileDates): BatchFacts {
  const secCode = secCodeOf(header.record);
  const entryLayout = entryLayoutOf(header.record);
  checkSecCode(header, secCode);
  if (withCheckDigit(header.get('originatingBank')) === null) {
    const message = 'This batch header names no originating bank, so no return file can carry its entries.';
    header.warn('originatingBank', 'unreturnable_entry', message);
  }
  const postedDate = readPostedDate(header, dates);
  return { header, secCode, entryLayout, isAdvice: entryLayout === ADVICE_ENTRY, postedDate };
}
