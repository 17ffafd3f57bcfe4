import type { CalendarDate } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { currentTime } from '@/lib/db/clock';
import { getBank } from './get-bank';

/** The date where the bank is. */
export async function bankToday(): Promise<CalendarDate> {
  return dateIn((await getBank()).timeZone, await currentTime());
}
