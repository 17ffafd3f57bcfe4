import { getBank } from '@/lib/bank/get-bank';
import { type BankingCalendar, previousBankingDay } from '@/lib/core/banking-calendar';
import type { CalendarDate } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { currentTime } from '@/lib/db/clock';
import { type Sql, sql } from '@/lib/db/sql';

/**
 * A day's items come overnight and are decided on the next banking day, so the day stays open until that
 * one ends. Nothing is ever booked on a day before this, which is why a closed period's figures stand still.
 */
export function firstOpenDay(calendar: BankingCalendar, today: CalendarDate): CalendarDate {
  return previousBankingDay(calendar, today);
}

/** The day on which something dated `date` goes into the books now: that day if it is open, or else today. */
export async function bookingDay(date: Sql): Promise<Sql> {
  const bank = await getBank();
  const today = dateIn(bank.timeZone, await currentTime());
  return sql`(CASE WHEN ${date} >= ${firstOpenDay(bank, today)}::date THEN ${date} ELSE ${today}::date END)`;
}
