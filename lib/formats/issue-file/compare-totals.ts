import { type Cents, formatDollars } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { formatCount } from '@/lib/core/text';
import type { Finding } from '@/lib/formats/problem-log';

export interface Declared {
  /** Null for totals given at upload. */
  line: number | null;
  count: number | undefined;
  totalCents: Cents | undefined;
}

/** A finding for each declared figure that the rows do not bear out. `remark` says how they were counted. */
export function compareTotals(
  { line, count, totalCents }: Declared,
  tally: Tally,
  remark: string | null,
): Finding[] {
  const figures = [
    { field: 'count', what: 'number of checks', given: count, found: tally.count, format: formatCount },
    { field: 'total', what: 'total', given: totalCents, found: tally.totalCents, format: formatDollars },
  ];
  return figures.flatMap(({ field, what, given, found, format }) => {
    if (given === undefined || given === found) return [];
    const value = format(given);
    const message = `The ${what} is given as ${value}, but the rows come to ${format(found)}${remark === null ? '' : `, ${remark}`}. Check that the file is complete and the figure right.`;
    return { code: 'control_total_mismatch', line, field, value, message };
  });
}
