import { z } from 'zod';
import type { Page, PageRequest, SortOrder } from '@/lib/core/page';
import { decodeCursor, DEFAULT_PAGE_ROWS, foreignCursor, type Position, toPage } from './page-cursor';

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

interface Sort<Field extends string = string> {
  keys: readonly SortKey<Field>[];
  order: SortOrder;
}

function nameOf({ keys, order }: Sort): string {
  return [...keys.map(({ field }) => field), order].join();
}

function keyTexts({ keys }: Sort, row: Record<string, KeyValue>): (string | null)[] {
  return keys.map(({ field }) => {
    const value = row[field] ?? null;
    return value instanceof Date ? value.toISOString() : (value?.toString() ?? null);
  });
}

function positionOf(sort: Sort, cursor: string): Position<KeyValue> {
  const position = decodeCursor(cursor, nameOf(sort), (texts) =>
    sort.keys.map(({ type, nullable }, index) =>
      nullable && texts[index] === null ? null : KEY_TYPES[type].parse(texts[index]),
    ),
  );
  if (position) return position;
  throw foreignCursor();
}

/** The rows that lie strictly beyond `values`, going the way that the query reads. */
function beyond(
  keys: readonly SortKey[],
  { values, backward }: Position<KeyValue>,
  order: SortOrder,
): object {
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
  const position = cursor ? positionOf(sort, cursor) : undefined;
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
  return toPage(
    fetched,
    { position, limit },
    { sortName: nameOf(sort), valuesOf: (row) => keyTexts(sort, row) },
  );
}
