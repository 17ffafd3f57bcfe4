import { type CalendarDate, daysBetween } from '@/lib/core/dates';
import { createDateParser } from '@/lib/formats/values/date';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { type Fit, Habits, misfitBits } from './bits';

export const ORDERS = ['mdy', 'ymd', 'dmy'] as const;
export type Order = (typeof ORDERS)[number];

const ORDER_BITS: Record<Order, number> = { mdy: 0.5, ymd: 3, dmy: 8 };
const YEAR_FIRST = /^(?:19|20)\d{6}$/;

export interface DateFit extends Fit {
  parsed: (CalendarDate | null)[];
  order: Order;
}

function ageBits(daysBack: number): number {
  if (daysBack < -366) return 26;
  if (daysBack < -60) return 17;
  if (daysBack < -14) return 11;
  if (daysBack <= 90) return 7.5;
  if (daysBack <= 400) return 10.5;
  return daysBack <= 5 * 366 ? 15 : 21;
}

/** The dates of a file lie near today, and near each other. */
export class DateFitter {
  private readonly parsers: Record<Order, Parser<CalendarDate>>;
  private readonly ages = new Map<CalendarDate, number>();

  constructor(private readonly today: CalendarDate) {
    const parser = (order: Order): Parser<CalendarDate> => createDateParser(order, today);
    this.parsers = { mdy: parser('mdy'), ymd: parser('ymd'), dmy: parser('dmy') };
  }

  read(text: string, order: Order): CalendarDate | null {
    const date = text === '' ? null : this.parsers[order](text);
    return date instanceof Failure ? null : date;
  }

  /** Null when nothing here is a date. */
  fit(values: readonly string[]): DateFit | null {
    const fits = ORDERS.map((order) => this.fitInOrder(values, order));
    const [best] = fits.toSorted((one, other) => one.bits - other.bits);
    return best?.parsed.some((date) => date !== null) ? best : null;
  }

  private fitInOrder(values: readonly string[], order: Order): DateFit {
    const habits = new Habits({ same: 1, later: 1, earlier: 0.3, blank: 0.05 });
    const parsed = values.map((text) => this.read(text, order));
    let bits = order === 'ymd' && values.some((text) => YEAR_FIRST.test(text)) ? 0 : ORDER_BITS[order];
    let previous: number | null = null;
    for (const [index, date] of parsed.entries()) {
      const text = values[index] ?? '';
      if (date === null) {
        bits += /^[0/-]*$/.test(text) ? habits.see('blank') : misfitBits(text);
        continue;
      }
      const age = this.ageOf(date);
      const step = previous === null ? null : previous - age;
      if (step === null) bits += ageBits(age);
      else if (step === 0) bits += habits.see('same');
      else
        bits +=
          habits.see(step > 0 ? 'later' : 'earlier') +
          Math.min(ageBits(age), 1.5 + 1.3 * Math.log2(Math.abs(step)));
      previous = age;
    }
    return { bits, parsed, order };
  }

  private ageOf(date: CalendarDate): number {
    const age = this.ages.get(date) ?? daysBetween(date, this.today);
    this.ages.set(date, age);
    return age;
  }
}
