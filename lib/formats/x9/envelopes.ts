import { invariant } from '@/lib/core/errors';
import { checkCount, checkTotal, type Control } from '@/lib/formats/controls';
import { readField, readRecord, type RecordLayout } from '@/lib/formats/fixed-record';
import { type Level, Nesting } from '@/lib/formats/nesting';
import type { ProblemLog } from '@/lib/formats/problem-log';
import {
  BUNDLE_CONTROL,
  BUNDLE_HEADER,
  CASH_LETTER_CONTROL,
  CASH_LETTER_HEADER,
  FILE_CONTROL,
  FILE_HEADER,
} from './envelope-records';
import type { Frame } from './frames';
import { CREDIT, CREDIT_RECONCILIATION } from './item-records';

const LEVELS: readonly Level<RecordLayout>[] = [
  { header: FILE_HEADER, trailer: FILE_CONTROL },
  { header: CASH_LETTER_HEADER, trailer: CASH_LETTER_CONTROL },
  { header: BUNDLE_HEADER, trailer: BUNDLE_CONTROL },
];

const CREDIT_AMOUNT_PLACES = Object.values(CREDIT_RECONCILIATION.fields);
const CREDITS_LEFT_OUT = '0';

/** What an open file, cash letter or bundle has held so far. */
class Envelope {
  innerCount = 0;
  itemCount = 0;
  totalCents = 0n;
  imageCount = 0;
  creditCount = 0;
  creditImageCount = 0;
  /** The sum of the credits, for each place in which a sender may have put their amounts. */
  creditCents = CREDIT_AMOUNT_PLACES.map(() => 0n);
  /** An unreadable amount is already an error, and would only show again as a wrong total. */
  isComplete = true;

  constructor(
    readonly level: Level<RecordLayout>,
    readonly firstLine: number,
  ) {}
}

/** Follows the nesting of an X9 file, and compares each control record with what it closes. */
export class Envelopes {
  private readonly nesting = new Nesting<RecordLayout, Envelope>(LEVELS);

  constructor(private readonly log: ProblemLog) {}

  enter(header: RecordLayout, { line }: Frame): void {
    const level = LEVELS.find((candidate) => candidate.header === header);
    invariant(level, 'a header opens one of the levels');
    this.nesting.enter(new Envelope(level, line), line);
  }

  leave(control: RecordLayout, frame: Frame): void {
    const envelope = this.nesting.leave(control, frame.line);
    if (envelope) this.compare(envelope, frame);
  }

  addItem(layout: RecordLayout, { line }: Frame, amountCents: number | null): void {
    this.nesting.expectAllOpen(layout, line);
    for (const envelope of this.nesting.open) {
      envelope.itemCount++;
      envelope.totalCents += BigInt(amountCents ?? 0);
      envelope.isComplete &&= amountCents !== null;
    }
  }

  addCredit({ type, text }: Frame): void {
    const amounts = CREDIT_AMOUNT_PLACES.map((place) => {
      const digits = readField(text, type === CREDIT.type ? CREDIT.fields.itemAmount : place);
      return /^\d+$/.test(digits) ? BigInt(digits) : 0n;
    });
    for (const envelope of this.nesting.open) {
      envelope.creditCount++;
      envelope.creditCents = envelope.creditCents.map((cents, index) => cents + (amounts[index] ?? 0n));
    }
  }

  addImage(owner: 'item' | 'credit'): void {
    for (const envelope of this.nesting.open)
      envelope[owner === 'item' ? 'imageCount' : 'creditImageCount']++;
  }

  end(line: number): void {
    this.nesting.end(line);
  }

  private compare(envelope: Envelope, { line, text }: Frame): void {
    const { log } = this;
    const { level, itemCount, totalCents, imageCount, creditCount } = envelope;
    const declared = readRecord(level.trailer, text);
    const figure = (field: string): Control => ({
      line,
      record: level.trailer.title,
      field,
      value: declared[field] ?? '',
    });
    // The older standard has no indicator, and its senders count credits or not as they please.
    const mayHoldCredits = declared.creditTotalIndicator !== CREDITS_LEFT_OUT;
    const withCredits = mayHoldCredits ? envelope.creditCents.map((cents) => totalCents + cents) : [];
    if (envelope.isComplete) checkTotal(log, figure('totalAmount'), totalCents, withCredits);
    checkCount(log, figure('itemCount'), itemCount, [itemCount + creditCount]);
    checkCount(log, figure('imageCount'), imageCount, [imageCount + envelope.creditImageCount]);
    checkCount(log, figure('bundleCount'), envelope.innerCount);
    checkCount(log, figure('cashLetterCount'), envelope.innerCount);
    checkCount(log, figure('recordCount'), line - envelope.firstLine + 1);
  }
}
