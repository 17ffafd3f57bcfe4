import { z } from 'zod';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { decodeCursor, DEFAULT_PAGE_ROWS, foreignCursor, toPage } from './page-cursor';

const keySchema = z.union([z.string(), z.number()]);
type Key = z.infer<typeof keySchema>;

export interface MemorySort<Row> {
  name: string;
  /** Rows are put in the ascending order of these, which together must be unique. */
  keysOf: (row: Row, index: number) => Key[];
}

const COLLATOR = new Intl.Collator('en-US');

function compareKey(a: Key, b: Key = ''): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  // The collator holds some different texts equal, and a tie at a page's edge would lose a row.
  return COLLATOR.compare(String(a), String(b)) || Number(a > b) - Number(a < b);
}

function compare(a: readonly Key[], b: readonly Key[]): number {
  return a.reduce<number>((order, key, index) => order || compareKey(key, b[index]), 0);
}

/** Pages a list that is held whole. As with `keysetPage`, rows that come or go meanwhile shift nothing. */
export function pageInMemory<Row>(
  { name, keysOf }: MemorySort<Row>,
  { cursor, limit = DEFAULT_PAGE_ROWS }: PageRequest,
  rows: readonly Row[],
): Page<Row> {
  const position = cursor
    ? decodeCursor(cursor, name, (texts) => texts.map((text) => keySchema.parse(JSON.parse(text ?? ''))))
    : undefined;
  if (position === null) throw foreignCursor();

  const direction = position?.backward ? -1 : 1;
  const beyond = rows
    .map((row, index) => ({ row, keys: keysOf(row, index) }))
    .filter(({ keys }) => !position || direction * compare(keys, position.values) > 0)
    .sort((a, b) => direction * compare(a.keys, b.keys));
  const page = toPage(
    beyond,
    { position, limit },
    { sortName: name, valuesOf: ({ keys }) => keys.map((key) => JSON.stringify(key)) },
  );
  return mapPage(page, ({ row }) => row);
}
