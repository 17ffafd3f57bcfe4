import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { AchOrigin } from '../entry';

/** An entry as a reporting file tells its receiver of it. */
export interface ReceivedEntry extends Pick<
  AchOrigin,
  'companyId' | 'companyName' | 'secCode' | 'transactionCode' | 'records'
> {
  account: string;
  postedDate: CalendarDate;
  amountCents: Cents;
  traceNumber: string | null;
}
