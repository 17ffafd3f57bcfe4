import { notFound } from 'next/navigation';
import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { type FieldErrors, isRefusal } from '@/lib/core/errors';
import { fieldErrors } from '@/lib/core/inputs';
import type { Page, Tally } from '@/lib/core/page';
import type { Search } from './signed-in-page';

export const PAGE_ROWS = 50;

const NOT_FILTERS = ['sort', 'order', 'cursor', 'limit'];

export interface Filters<Filter> {
  /** Missing when a value could not be read. A search without that value would mislead. */
  filter?: Filter;
  errors?: FieldErrors;
  narrowed: boolean;
}

export function readFilters<Filter>(schema: z.ZodType<Filter>, search: Search): Filters<Filter> {
  const { data, error } = schema.safeParse({ ...search, limit: PAGE_ROWS });
  const narrowed = Object.keys(search).some((name) => !NOT_FILTERS.includes(name));
  return { filter: data, errors: error && fieldErrors(error), narrowed };
}

/** One page of a list, with the whole list's count and total where those can be had quickly. */
export async function loadList<Filter, Row>(
  actor: Actor,
  { filter }: Pick<Filters<Filter>, 'filter'>,
  list: (actor: Actor, filter: Filter) => Promise<Page<Row>>,
  tally?: (actor: Actor, filter: Filter) => Promise<Partial<Tally>>,
): Promise<Page<Row> & Partial<Tally>> {
  if (filter === undefined) return { data: [], nextCursor: null, previousCursor: null };
  try {
    const [page, totals] = await Promise.all([list(actor, filter), tally?.(actor, filter)]);
    return { ...page, ...totals };
  } catch (error) {
    // A component is drawn after its page has returned, so `signedInPage` would not catch this.
    if (isRefusal(error) && error.fields.cursor) notFound();
    throw error;
  }
}
