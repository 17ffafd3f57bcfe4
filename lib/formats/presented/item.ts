import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';

export interface PresentedItem {
  line: number;
  /** Without leading zeros. */
  account: string;
  /** Null when missing, unreadable or zero. That makes an exception of the item, not an error of the file. */
  serial: string | null;
  amountCents: Cents;
  postedDate: CalendarDate;
  /** The sequence or trace number exactly as in the file, leading zeros included. */
  reference: string | null;
  payee: string | null;
}
