import type { BankingCalendar } from '@/lib/core/banking-calendar';
import type { Schedule } from '@/lib/db/generated/client';
import { readContent } from '@/lib/downloads/content';
import { followsFeed } from '@/lib/downloads/plan-file';
import type { Timing } from './periods';

export function timingOf(
  { frequency, content }: Pick<Schedule, 'frequency' | 'content'>,
  calendar: BankingCalendar,
): Timing {
  return { calendar, frequency, followsFeed: followsFeed(readContent(content)) };
}
