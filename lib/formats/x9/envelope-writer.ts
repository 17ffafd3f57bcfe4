import type { Cents } from '@/lib/core/money';
import { type FieldValues, widthOf, writeRecord } from '@/lib/formats/fixed-record';
import { writeDate } from './dates';
import type { OutgoingRecord } from './encode-record';
import {
  BUNDLE_CONTROL,
  BUNDLE_HEADER,
  CASH_LETTER_CONTROL,
  CASH_LETTER_HEADER,
  COLLECTION_TYPES,
  FILE_CONTROL,
  FILE_HEADER,
  RECORD_TYPE_INDICATORS,
} from './envelope-records';
import type { X9FileOptions } from './outgoing';

export interface OutgoingItem {
  /** A change of bank begins a new cash letter. */
  destinationRouting: string;
  amountCents: Cents;
  records: OutgoingRecord[];
}

export type Purpose = keyof typeof PURPOSES;

const PURPOSES = {
  presentment: { collectionTypeIndicator: COLLECTION_TYPES.forwardPresentment, returnsIndicator: '' },
  customerReturn: { collectionTypeIndicator: COLLECTION_TYPES.return, returnsIndicator: 'R' },
};

/** The level that exchanges write, whichever edition they follow. */
const STANDARD_LEVEL = 3;
const DOCUMENTATION_VARIES_BY_ITEM = 'Z';
const FILE_ID_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const CUSTOMARY_BUNDLE_ITEMS = 300;
const BUNDLE_CENTS_BOUND = 10n ** BigInt(widthOf(BUNDLE_CONTROL.fields.totalAmount));

class Totals {
  itemCount = 0;
  totalAmount = 0n;
  imageCount = 0;
  innerCount = 0;
}

/** Puts headers and controls around items. Each method gives the records that come next in the file. */
export class EnvelopeWriter {
  private readonly file = new Totals();
  private cashLetter = new Totals();
  private bundle = new Totals();
  private destinationRouting: string | null = null;

  constructor(
    private readonly purpose: Purpose,
    private readonly options: X9FileOptions,
  ) {}

  begin(): string[] {
    const { options } = this;
    return [
      writeRecord(FILE_HEADER, {
        standardLevel: STANDARD_LEVEL,
        testFileIndicator: options.isTest ? 'T' : 'P',
        immediateDestinationRoutingNumber: options.destinationRouting,
        immediateOriginRoutingNumber: options.originRouting,
        fileCreationDate: writeDate(options.creationDate),
        fileCreationTime: options.creationTime.replace(':', ''),
        resendIndicator: 'N',
        immediateDestinationName: options.destinationName,
        immediateOriginName: options.originName,
        fileIdModifier: FILE_ID_MODIFIERS[(options.fileNumber - 1) % FILE_ID_MODIFIERS.length],
      }),
    ];
  }

  add({ destinationRouting, amountCents, records }: OutgoingItem): OutgoingRecord[] {
    const before: string[] = [];
    const { itemCount, totalAmount } = this.bundle;
    if (destinationRouting !== this.destinationRouting) {
      before.push(...this.closeCashLetter(), this.openCashLetter(destinationRouting));
      before.push(this.openBundle(destinationRouting));
    } else if (
      itemCount >= CUSTOMARY_BUNDLE_ITEMS ||
      totalAmount + BigInt(amountCents) >= BUNDLE_CENTS_BOUND
    ) {
      before.push(writeRecord(BUNDLE_CONTROL, this.bundle), this.openBundle(destinationRouting));
    }
    const imageCount = records.filter((record) => typeof record !== 'string').length;
    for (const totals of [this.file, this.cashLetter, this.bundle]) {
      totals.itemCount++;
      totals.totalAmount += BigInt(amountCents);
      totals.imageCount += imageCount;
    }
    return [...before, ...records];
  }

  end(recordsBefore: number): string[] {
    const closing = this.closeCashLetter();
    const { innerCount: cashLetterCount, itemCount, totalAmount } = this.file;
    const recordCount = recordsBefore + closing.length + 1;
    return [...closing, writeRecord(FILE_CONTROL, { cashLetterCount, recordCount, itemCount, totalAmount })];
  }

  private headerFields(destinationRouting: string): FieldValues<string> {
    return {
      ...PURPOSES[this.purpose],
      destinationRoutingNumber: destinationRouting,
      eceInstitutionRoutingNumber: this.options.originRouting,
      businessDate: writeDate(this.options.businessDate),
      creationDate: writeDate(this.options.creationDate),
    };
  }

  private openCashLetter(destinationRouting: string): string {
    const { creationTime, fileNumber } = this.options;
    this.destinationRouting = destinationRouting;
    this.cashLetter = new Totals();
    return writeRecord(CASH_LETTER_HEADER, {
      ...this.headerFields(destinationRouting),
      creationTime: creationTime.replace(':', ''),
      recordTypeIndicator: RECORD_TYPE_INDICATORS.dataAndImages,
      documentationTypeIndicator: DOCUMENTATION_VARIES_BY_ITEM,
      cashLetterId: String(fileNumber).padStart(3, '0') + String(++this.file.innerCount).padStart(5, '0'),
    });
  }

  private openBundle(destinationRouting: string): string {
    const number = ++this.cashLetter.innerCount;
    this.bundle = new Totals();
    return writeRecord(BUNDLE_HEADER, {
      ...this.headerFields(destinationRouting),
      bundleId: number,
      sequenceNumber: number,
    });
  }

  private closeCashLetter(): string[] {
    if (this.destinationRouting === null) return [];
    const { innerCount: bundleCount, itemCount, totalAmount, imageCount } = this.cashLetter;
    const eceInstitutionName = this.options.originName;
    return [
      writeRecord(BUNDLE_CONTROL, this.bundle),
      writeRecord(CASH_LETTER_CONTROL, {
        bundleCount,
        itemCount,
        totalAmount,
        imageCount,
        eceInstitutionName,
      }),
    ];
  }
}
