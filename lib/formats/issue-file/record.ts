import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';

export const ROW_TYPES = ['issue', 'void', 'stop', 'cleared', 'delete_issue', 'delete_void'] as const;
export type RowType = (typeof ROW_TYPES)[number];

/** These take away what an earlier row or file said, where the others add a check. */
export const DELETING_ROW_TYPES = ['delete_issue', 'delete_void'] as const satisfies RowType[];

export function deletes(type: string): type is (typeof DELETING_ROW_TYPES)[number] {
  return (DELETING_ROW_TYPES as readonly string[]).includes(type);
}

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
