import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';

export const ROW_TYPES = ['issue', 'void', 'stop', 'cleared', 'delete_issue', 'delete_void'] as const;
export type RowType = (typeof ROW_TYPES)[number];

export interface IssueRecord {
  line: number;
  /** Digits, without leading zeros. Exactly one of this and `accountCode` is set. */
  account: string | null;
  /** The bank's account ID, where the file has that in place of a number. */
  accountCode: string | null;
  /** Without leading zeros, and never zero. */
  serial: string;
  /** Never negative, and above zero on an issued or cleared check. */
  amountCents: Cents;
  /** Always set on an issued or cleared check. */
  issueDate: CalendarDate | null;
  voidDate: CalendarDate | null;
  /** Lines are joined with `|`. */
  payee: string | null;
  payeeAddress: string | null;
  notes: string | null;
  /** The width at which the payee may have been cut, when it fills a fixed-width field. */
  payeeCutAt: number | null;
  type: RowType;
}
