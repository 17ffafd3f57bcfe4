import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { ClockTime } from '@/lib/core/time-zone';
import type { AchOrigin } from '@/lib/formats/nacha/entry';
import type { Batch } from '@/lib/formats/source';
import type { X9Origin } from '@/lib/formats/x9/origin';

/** The bytes as they came: usually TIFF, and not known to be a sound picture. */
export interface ItemImages {
  front: Uint8Array | null;
  back: Uint8Array | null;
}

export interface PresentedItem {
  /** In an X9 file, the number of the record. */
  line: number;
  /** Digits without leading zeros. An account that cannot be read is given as its text, and matches none. */
  account: string;
  /** Null when missing, unreadable or zero. That makes an exception of the item, not an error of the file. */
  serial: string | null;
  amountCents: Cents;
  postedDate: CalendarDate;
  /** The sequence or trace number exactly as in the file, leading zeros included. */
  reference: string | null;
  payee: string | null;
  images?: ItemImages;
  x9?: X9Origin;
  ach?: AchOrigin;
}

/** The account and day that a part of a statement is about. */
export interface StatementHeading {
  account: string;
  asOfDate: CalendarDate;
  asOfTime: ClockTime | null;
  /** False when a later report will cover the same day again. */
  isFinal: boolean;
  /** False for a report made during the day, which a later one repeats. */
  isPriorDay: boolean;
  /** True when this replaces all that was reported before for the account and day. */
  isCorrection: boolean;
  /** ISO 4217. Amounts are in its smallest unit. */
  currency: string;
}

/** A balance, or a total of the day's activity. */
export interface StatementBalance extends StatementHeading {
  typeCode: string;
  /** Signed. Null when the sender names the figure and leaves it out. */
  amountCents: Cents | null;
  itemCount: number | null;
}

export interface StatementTransaction extends StatementHeading {
  line: number;
  typeCode: string;
  /** Null for a message, and for a code whose direction the standard does not give. */
  direction: 'debit' | 'credit' | null;
  /** Never negative. */
  amountCents: Cents;
  bankReference: string | null;
  customerReference: string | null;
  /** Continued lines are joined with a line feed. */
  text: string | null;
}

/** Only `records` are to be matched. Whatever a file holds in the last two lists comes with a warning. */
export interface PresentedBatch extends Batch<PresentedItem> {
  /** One for each account in a statement, even if it has no balance and no transaction. */
  headings?: StatementHeading[];
  balances?: StatementBalance[];
  /** Includes the transactions that are also in `records` as paid checks. */
  transactions?: StatementTransaction[];
  /** Checks in a cash letter that moves no money. They may bring the images of items presented earlier. */
  unpresented?: PresentedItem[];
  /** Transactions in a group that is a test or a deletion, which belong on no statement. */
  disregarded?: StatementTransaction[];
}
