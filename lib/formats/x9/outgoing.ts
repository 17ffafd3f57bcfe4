import type { CalendarDate } from '@/lib/core/dates';
import type { PresentedItem } from '@/lib/formats/presented/item';
import type { CheckReturnReason } from './return-reasons';

export interface X9FileOptions {
  /** The bank that writes the file. */
  originRouting: string;
  /** The bank or exchange that receives it. */
  destinationRouting: string;
  /** Each is optional in the standard, and has room for 18 ASCII characters. */
  originName?: string;
  destinationName?: string;
  businessDate: CalendarDate;
  creationDate: CalendarDate;
  /** `HH:MM`, in Eastern time unless the receiver has agreed to another. */
  creationTime: string;
  /** From 1 to 999, and different for each file of a business date: it makes the cash letter IDs unique. */
  fileNumber: number;
  isTest: boolean;
  /** By default EBCDIC with length prefixes, which is what exchanges expect. */
  encoding?: 'ebcdic' | 'ascii';
  framing?: 'prefixed' | 'lines' | 'bare';
}

/** A check drawn on the bank that receives the file. Its `reference` is its item sequence number. */
export type ForwardItem = Pick<PresentedItem, 'account' | 'serial' | 'amountCents' | 'reference' | 'images'>;

export interface ReturnItem extends Omit<PresentedItem, 'line' | 'payee'> {
  reason: CheckReturnReason;
}
