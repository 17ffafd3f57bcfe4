import { formatDollars, sumCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { countOf } from '@/lib/core/text';

/** `Friday, November 27 at 12:00 PM CST`. Mail is read at any time, so it never says "today". */
export function describeDeadline(deadline: Date, timeZone: string): string {
  const day = deadline.toLocaleDateString('en-US', {
    timeZone,
    weekday: 'long',
    month: 'long',
    day: 'numeric',
  });
  const time = deadline.toLocaleTimeString('en-US', {
    timeZone,
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
  return `${day} at ${time}`;
}

export function totalOf(tallies: readonly Tally[]): Tally {
  return {
    count: tallies.reduce((total, { count }) => total + count, 0),
    totalCents: sumCents(tallies.map(({ totalCents }) => totalCents)),
  };
}

/** `3 items, $13,481.59` */
export function describeTally({ count, totalCents }: Tally): string {
  return `${countOf(count, 'item')}, ${formatDollars(totalCents)}`;
}
