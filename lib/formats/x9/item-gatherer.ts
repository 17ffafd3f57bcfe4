import type { Cents } from '@/lib/core/money';
import { FileSizeGuard } from '@/lib/formats/controls';
import { readField, type RecordLayout } from '@/lib/formats/fixed-record';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { type Context, enterBundle, readCashLetterHeader, warnOfTestFile } from './context';
import * as envelope from './envelope-records';
import { Envelopes } from './envelopes';
import type { Frame } from './frames';
import { ItemParts } from './item-parts';
import * as records from './item-records';

/** A check or a return, with all that belongs to it. */
export interface GatheredItem extends Context {
  line: number;
  type: string;
  text: string;
  amountCents: Cents;
  parts: ItemParts;
}

const CONTROLS = [envelope.BUNDLE_CONTROL, envelope.CASH_LETTER_CONTROL, envelope.FILE_CONTROL];
const ADDENDUM_TYPES = [
  records.CHECK_ADDENDUM_A,
  records.CHECK_ADDENDUM_B,
  records.CHECK_ADDENDUM_C,
  records.RETURN_ADDENDUM_A,
  records.RETURN_ADDENDUM_B,
  records.RETURN_ADDENDUM_C,
  records.RETURN_ADDENDUM_D,
].map(({ type }) => type);

/** Takes a file's records in order, and gives each item once the record after its last one has come. */
export class ItemGatherer {
  private readonly envelopes: Envelopes;
  private readonly guard = new FileSizeGuard();
  private cashLetter: Context | null = null;
  private bundle: Context | null = null;
  private item: GatheredItem | null = null;
  private imageOwner: 'item' | 'credit' = 'item';
  private lastLine = 0;

  constructor(private readonly log: ProblemLog) {
    this.envelopes = new Envelopes(log);
  }

  push(frame: Frame): GatheredItem | null {
    const { item } = this;
    this.lastLine = frame.line;
    if (this.readBoundary(frame)) return item;
    this.readPart(frame);
    return null;
  }

  end(): void {
    this.envelopes.end(this.lastLine + 1);
  }

  /** True for the records that end the item before them. */
  private readBoundary(frame: Frame): boolean {
    const { envelopes, log } = this;
    let item: GatheredItem | null = null;
    switch (frame.type) {
      case records.CHECK_DETAIL.type:
        item = this.beginItem(records.CHECK_DETAIL, frame);
        break;
      case records.RETURN.type:
        item = this.beginItem(records.RETURN, frame);
        break;
      case records.CREDIT.type:
      case records.CREDIT_RECONCILIATION.type:
        envelopes.addCredit(frame);
        this.imageOwner = 'credit';
        break;
      case envelope.FILE_HEADER.type:
        envelopes.enter(envelope.FILE_HEADER, frame);
        warnOfTestFile(frame, log);
        break;
      case envelope.CASH_LETTER_HEADER.type:
        envelopes.enter(envelope.CASH_LETTER_HEADER, frame);
        this.cashLetter = readCashLetterHeader(frame, log);
        break;
      case envelope.BUNDLE_HEADER.type:
        envelopes.enter(envelope.BUNDLE_HEADER, frame);
        this.bundle = this.cashLetter && enterBundle(this.cashLetter, frame, log);
        break;
      default: {
        const control = CONTROLS.find(({ type }) => type === frame.type);
        if (!control) return false;
        envelopes.leave(control, frame);
      }
    }
    this.item = item;
    return true;
  }

  private readPart(frame: Frame): void {
    const { line, type } = frame;
    const parts = this.item?.parts;
    if (type === records.IMAGE_VIEW_DETAIL.type) {
      this.envelopes.addImage(this.imageOwner);
      parts?.describeImage(frame);
    } else if (type === records.IMAGE_VIEW_DATA.type) {
      parts?.addImage(frame);
    } else if (ADDENDUM_TYPES.includes(type)) {
      parts?.addAddendum(frame);
    } else if (!records.INFORMATIONAL_TYPES.includes(type)) {
      const message = 'The standard has no record of this type, so it was passed over.';
      this.log.warn({ code: 'unknown_record', line, value: type, message });
    }
  }

  /** Null when the item has an error, which has then been logged. */
  private beginItem(layout: RecordLayout<'itemAmount'>, frame: Frame): GatheredItem | null {
    const { line, type, text } = frame;
    const value = readField(text, layout.fields.itemAmount);
    const amountCents = /^\d+$/.test(value) ? Number(value) : null;
    this.envelopes.addItem(layout, frame, amountCents);
    this.imageOwner = 'item';
    if (amountCents === null) {
      const message = 'The amount must be whole cents, in digits. Ask the sender for the file again.';
      this.log.error({ code: 'invalid_amount', line, field: 'itemAmount', value, message });
      return null;
    }
    this.guard.add(amountCents, line);
    return this.bundle && { ...this.bundle, line, type, text, amountCents, parts: new ItemParts(this.log) };
  }
}
