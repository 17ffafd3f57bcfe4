import type { CalendarDate } from '@/lib/core/dates';
import { readRecord } from '@/lib/formats/fixed-record';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { readDate } from './dates';
import {
  BUNDLE_HEADER,
  CASH_LETTER_HEADER,
  COLLECTION_TYPES,
  FILE_HEADER,
  RECORD_TYPE_INDICATORS,
} from './envelope-records';
import type { Frame } from './frames';

/** What the headers above an item say of it. */
export interface Context {
  businessDate: CalendarDate;
  bundleDate: CalendarDate;
  sendingRouting: string;
  destinationRouting: string;
  movesMoney: boolean;
}

const NOTICE_TYPES: readonly string[] = [
  COLLECTION_TYPES.preliminaryForward,
  COLLECTION_TYPES.returnNotification,
  COLLECTION_TYPES.preliminaryReturnNotification,
  COLLECTION_TYPES.finalReturnNotification,
];

function warnOfNotice(line: number, value: string, log: ProblemLog): void {
  const message = 'The items under this header are a notice, and move no money. They are not presented.';
  log.warn({ code: 'not_presented', line, field: 'collectionTypeIndicator', value, message });
}

/** Banks test their exchange with real-looking files, and some never clear the mark. So it only warns. */
export function warnOfTestFile({ line, text }: Frame, log: ProblemLog): void {
  if (readRecord(FILE_HEADER, text).testFileIndicator !== 'T') return;
  const message = 'The sender marks this file as a test. If its checks are not real, back it out.';
  log.warn({ code: 'test_file', line, field: 'testFileIndicator', value: 'T', message });
}

/** Null when the header has an error, which has then been logged. */
export function readCashLetterHeader({ line, text }: Frame, log: ProblemLog): Context | null {
  const header = readRecord(CASH_LETTER_HEADER, text);
  const businessDate = readDate(header.businessDate);
  if (businessDate === null) {
    const message = 'The business date must be a date like 20261231. Ask the sender for the file again.';
    log.error({ code: 'invalid_date', line, field: 'businessDate', value: header.businessDate, message });
    return null;
  }
  const isNotice = NOTICE_TYPES.includes(header.collectionTypeIndicator);
  const isRepeat = header.recordTypeIndicator === RECORD_TYPE_INDICATORS.imagesForEarlierData;
  if (isNotice) warnOfNotice(line, header.collectionTypeIndicator, log);
  if (isRepeat) {
    const message = 'This cash letter brings the images of items sent earlier. They are not presented again.';
    log.warn({ code: 'not_presented', line, field: 'recordTypeIndicator', value: 'F', message });
  }
  return {
    businessDate,
    bundleDate: businessDate,
    sendingRouting: header.eceInstitutionRoutingNumber,
    destinationRouting: header.destinationRoutingNumber,
    movesMoney: !isNotice && !isRepeat,
  };
}

/** A cash letter may mix bundles of several collection types. */
export function enterBundle(cashLetter: Context, { line, text }: Frame, log: ProblemLog): Context {
  const header = readRecord(BUNDLE_HEADER, text);
  const isNotice = NOTICE_TYPES.includes(header.collectionTypeIndicator);
  if (isNotice && cashLetter.movesMoney) warnOfNotice(line, header.collectionTypeIndicator, log);
  return {
    ...cashLetter,
    bundleDate: readDate(header.businessDate) ?? cashLetter.businessDate,
    movesMoney: cashLetter.movesMoney && !isNotice,
  };
}
