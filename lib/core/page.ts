import { z } from 'zod';
import { LIMITS } from './limits';
import type { Cents } from './money';

export const sortOrderSchema = z.enum(['asc', 'desc']);
export type SortOrder = z.infer<typeof sortOrderSchema>;

const PAGE_SIZE = `Give a whole number from 1 to ${LIMITS.pageRows}.`;

export const pageRequestSchema = z.object({
  cursor: z.string().optional(),
  limit: z.coerce
    .number(PAGE_SIZE)
    .int(PAGE_SIZE)
    .min(1, PAGE_SIZE)
    .max(LIMITS.pageRows, PAGE_SIZE)
    .optional(),
});
export type PageRequest = z.infer<typeof pageRequestSchema>;

export interface Page<Item> {
  data: Item[];
  nextCursor: string | null;
  previousCursor: string | null;
}

export function mapPage<From, To>(page: Page<From>, convert: (item: From) => To): Page<To> {
  return { ...page, data: page.data.map(convert) };
}

/** The count and total of a whole list, whichever page is shown. */
export interface Tally {
  count: number;
  totalCents: Cents;
}

/** A total stops at the largest safe integer. A file that gets there is rejected by its reader. */
export function addToTally(tally: Tally, cents: Cents): Tally {
  tally.count += 1;
  tally.totalCents = Math.min(tally.totalCents + cents, Number.MAX_SAFE_INTEGER);
  return tally;
}
