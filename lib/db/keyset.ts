import { z } from 'zod';
import { invalid } from '@/lib/core/errors';
import type { Page, PageRequest, SortOrder } from '@/lib/core/page';

const DEFAULT_PAGE_ROWS = 100;

/** How each kind of value comes back out of a cursor, which a caller may have altered. */
const KEY_TYPES = {
  bigint: z
    .string()
    .regex(/^\d{1,18}$/)
    .transform(BigInt),
  int: z
    .string()
    .regex(/^\d{1,9}$/)
    .transform(Number),
  date: z.iso.datetime().transform((text) => new Date(text)),
  text: z.string().refine((text) => !text.includes('\0')),
  uuid: z.uuid(),
};

export interface SortKey<Field extends string = string> {
  field: Field;
  type: keyof typeof KEY_TYPES;
  /** Rows without a value come last, in either order. */
  nullable?: boolean;
}

export const IN_FILE_ORDER = { keys: [{ field: 'position', type: 'int' }], order: 'asc' } as const;

type KeyValue = bigint | number | Date | string | null;

/** Spread into a Prisma `findMany`, with `where` joined to the list's own filter. */
interface PageQuery {
  where: object;
  orderBy: object[];
  take: number;
}

interface Position {
  backward: boolean;
  values: KeyValue[];
}

interface Sort<Field extends string = string> {
  keys: readonly SortKey<Field>[];
  order: SortOrder;
}

/** A cursor names its sort. Under another, its values would skip rows unseen. */
function nameOf({ keys, order }: Sort): string {
  return [...keys.map(({ field }) => field), order].join();
}

function encodeCursor(sort: Sort, row: Record<string, KeyValue>, backward: boolean): string {
  const values = sort.keys.map(({ field }) => {
    const value = row[field] ?? null;
    return value instanceof Date ? value.toISOString() : (value?.toString() ?? null);
  });
  return Buffer.from(JSON.stringify([nameOf(sort), backward, ...values])).toString('base64url');
}

function decodeCursor(sort: Sort, cursor: string): Position {
  try {
    const json: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const [, backward, ...texts] = z
      .tuple([z.literal(nameOf(sort)), z.boolean()], z.string().nullable())
      .parse(json);
    const values = sort.keys.map(({ type, nullable }, index) =>
      nullable && texts[index] === null ? null : KEY_TYPES[type].parse(texts[index]),
    );
    return { backward, values };
  } catch {
    throw invalid('cursor', 'That cursor does not belong to this list. Start again from the first page.');
  }
}

/** The rows that lie strictly beyond `values`, going the way that the query reads. */
function beyond(keys: readonly SortKey[], { values, backward }: Position, order: SortOrder): object {
  const [[key, ...laterKeys], [value = null, ...laterValues]] = [keys, values];
  if (!key) return { OR: [] };
  const { field, nullable } = key;
  const tied = laterKeys.length
    ? [{ AND: [{ [field]: value }, beyond(laterKeys, { values: laterValues, backward }, order)] }]
    : [];
  if (value === null) return { OR: [...tied, ...(backward ? [{ [field]: { not: null } }] : [])] };

  const past = { OR: [{ [field]: { [order === 'asc' ? 'gt' : 'lt']: value } }, ...tied] };
  // Implied by `past`, but only this plain bound lets Postgres start its index scan at the cursor.
  const bounded = { AND: [{ [field]: { [order === 'asc' ? 'gte' : 'lte']: value } }, past] };
  return nullable && !backward ? { OR: [bounded, { [field]: null }] } : bounded;
}

/**
 * Pages by the values of the last row seen, so that a deep page costs what the first does and rows that
 * arrive meanwhile shift nothing. The keys together must be unique.
 */
export async function keysetPage<Field extends string, Row extends Record<Field, KeyValue>>(
  sort: Sort<Field>,
  { cursor, limit = DEFAULT_PAGE_ROWS }: PageRequest,
  fetch: (query: PageQuery, order: SortOrder) => Promise<Row[]>,
): Promise<Page<Row>> {
  const position = cursor ? decodeCursor(sort, cursor) : undefined;
  const backward = position?.backward ?? false;
  const order = backward === (sort.order === 'asc') ? 'desc' : 'asc';

  const fetched = await fetch(
    {
      where: position ? beyond(sort.keys, position, order) : {},
      orderBy: sort.keys.map(({ field, nullable }) => ({
        [field]: nullable ? { sort: order, nulls: backward ? 'first' : 'last' } : order,
      })),
      take: limit + 1,
    },
    order,
  );

  const more = fetched.length > limit;
  const data = backward ? fetched.slice(0, limit).reverse() : fetched.slice(0, limit);
  const [first, last] = [data[0], data.at(-1)];
  return {
    data,
    nextCursor: last && (backward || more) ? encodeCursor(sort, last, false) : null,
    previousCursor: first && (backward ? more : position) ? encodeCursor(sort, first, true) : null,
  };
}
