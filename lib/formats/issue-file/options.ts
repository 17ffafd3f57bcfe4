import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';

/** What comes with a file at upload. */
export interface IssueFileOptions {
  /** Settles the century of a two-digit year. */
  today: CalendarDate;
  /** Each fills in only where the file has none. */
  account?: string;
  issueDate?: CalendarDate;
  /** Checked whenever given, even if the mapping does not ask for them. */
  expectedCount?: number;
  expectedTotalCents?: Cents;
  /** An EDI file names its bank, and says whether it is a test. With no bank, neither is refused. */
  bank?: { routingNumbers: readonly string[]; isLive: boolean };
}
