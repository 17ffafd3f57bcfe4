import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import type { ClockTime } from '@/lib/core/time-zone';
import type { StatementBalance, StatementTransaction } from '@/lib/formats/presented/item';

export interface StatementEntry extends Pick<
  StatementTransaction,
  'typeCode' | 'direction' | 'amountCents' | 'bankReference' | 'customerReference' | 'text'
> {
  /** Unique within its account and day, and the same whenever the entry is read. */
  fingerprint: string;
  isCheck: boolean;
  /** Only of a check. */
  serial: string | null;
}

/** What one account's day holds. */
export interface StatementDay {
  account: { number: string; nickname: string };
  date: CalendarDate;
  time: ClockTime | null;
  /** False while only intraday reports have come. */
  isClosed: boolean;
  currency: string;
  /** The core's own balances and totals. */
  balances: readonly Pick<StatementBalance, 'typeCode' | 'amountCents' | 'itemCount'>[];
  /** As the core gave it, or else its close of the day before. */
  openingCents: Cents | null;
  credits: Tally;
  debits: Tally;
  entries(): AsyncIterable<StatementEntry> | Iterable<StatementEntry>;
}

export interface Statement {
  bank: { name: string; routingNumber: string; timeZone: string };
  madeAt: Date;
  /** Account by account, and each account's by date. */
  days: readonly StatementDay[];
}

/** A file's text, a few records at a time. */
export type StatementText = AsyncGenerator<string>;

export type Days = [StatementDay, ...StatementDay[]];

function groupBy(days: readonly StatementDay[], keyOf: (day: StatementDay) => string): Days[] {
  const groups = new Map<string, Days>();
  for (const day of days) {
    const group = groups.get(keyOf(day));
    if (group) group.push(day);
    else groups.set(keyOf(day), [day]);
  }
  return [...groups.values()];
}

export function byAccount({ days }: Statement): Days[] {
  return groupBy(days, ({ account }) => account.number);
}

export function byDate({ days }: Pick<Statement, 'days'>, alsoBy?: (day: StatementDay) => string): Days[] {
  const inOrder = days.toSorted((first, second) => first.date.localeCompare(second.date));
  return groupBy(inOrder, (day) => day.date + (alsoBy?.(day) ?? ''));
}

export function balanceOf({ balances }: StatementDay, typeCode: string): Cents | null {
  return balances.find((balance) => balance.typeCode === typeCode)?.amountCents ?? null;
}

export function signedCents({ direction, amountCents }: StatementEntry): Cents {
  return direction === 'debit' ? -amountCents : amountCents;
}
