import { z } from 'zod';
import { invalid, type Refusal } from '@/lib/core/errors';
import type { Page } from '@/lib/core/page';

export const DEFAULT_PAGE_ROWS = 100;

/** The sort values of the row beyond which a page lies, and on which side of it. */
export interface Position<Value> {
  backward: boolean;
  values: Value[];
}

/** How one sort's rows are marked. A cursor names its sort, since under another its values would skip rows. */
interface Marking<Row> {
  sortName: string;
  valuesOf: (row: Row) => (string | null)[];
}

function encodeCursor<Row>({ sortName, valuesOf }: Marking<Row>, row: Row, backward: boolean): string {
  return Buffer.from(JSON.stringify([sortName, backward, valuesOf(row)])).toString('base64url');
}

/** Null for a cursor that was altered, or is of another sort. `parseValues` throws at any that do not fit. */
export function decodeCursor<Value>(
  cursor: string,
  sortName: string,
  parseValues: (texts: (string | null)[]) => Value[],
): Position<Value> | null {
  const schema = z.tuple([z.literal(sortName), z.boolean(), z.array(z.string().nullable())]);
  try {
    const [, backward, texts] = schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { backward, values: parseValues(texts) };
  } catch {
    return null;
  }
}

export function foreignCursor(): Refusal {
  return invalid('cursor', 'That cursor does not belong to this list. Start again from the first page.');
}

/** `fetched` runs the way that the position faces, and holds one row past the limit if there are more. */
export function toPage<Row>(
  fetched: Row[],
  { position, limit }: { position: Position<unknown> | undefined; limit: number },
  marking: Marking<Row>,
): Page<Row> {
  const [backward, more] = [position?.backward ?? false, fetched.length > limit];
  const data = backward ? fetched.slice(0, limit).reverse() : fetched.slice(0, limit);
  const [first, last] = [data[0], data.at(-1)];
  return {
    data,
    nextCursor: last && (backward || more) ? encodeCursor(marking, last, false) : null,
    previousCursor: first && (backward ? more : position) ? encodeCursor(marking, first, true) : null,
  };
}
