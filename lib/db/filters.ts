import { type CalendarDate, toUtcMidnight } from '@/lib/core/dates';

interface Range<Value> {
  gte: Value | undefined;
  lte: Value | undefined;
}

/** Both ends are included. Prisma ignores an end, or a whole filter, that is undefined. */
function range<Given, Value>(
  from: Given | undefined,
  to: Given | undefined,
  convert: (given: Given) => Value,
): Range<Value> | undefined {
  if (from === undefined && to === undefined) return undefined;
  return {
    gte: from === undefined ? undefined : convert(from),
    lte: to === undefined ? undefined : convert(to),
  };
}

export function numberRange(from?: string | number, to?: string | number): Range<bigint> | undefined {
  return range(from, to, BigInt);
}

export function dateRange(from?: CalendarDate, to?: CalendarDate): Range<Date> | undefined {
  return range(from, to, toUtcMidnight);
}

/** Prisma passes `%` and `_` on as wildcards, and a person who types one means the character. */
export function containing(text?: string): { contains: string; mode: 'insensitive' } | undefined {
  return text ? { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } : undefined;
}
