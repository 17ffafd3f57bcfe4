import { z } from 'zod';
import { errorCode } from '@/lib/core/error-code';
import { invalid, invariant, type Refusal } from '@/lib/core/errors';
import type { Page, PageRequest } from '@/lib/core/page';
import { Prisma } from '@/lib/db/generated/client';
import { decodeCursor, DEFAULT_PAGE_ROWS, type Position, toPage } from '@/lib/db/page-cursor';
import { type Sql, sql } from '@/lib/db/sql';
import type { QueryRow, Report } from '../report';
import { columnNamed } from './cells';
import type { ReportPlan } from './plan-report';
import type { Snapshot } from './snapshot';

/** The class of SQLSTATE for a value that does not fit its type. */
const DATA_EXCEPTION = '22';

function foreignCursor(): Refusal {
  return invalid('cursor', 'That cursor does not belong to this report. Start again from the first page.');
}

export function sortValues({ sort }: Report, row: QueryRow): string[] {
  return sort.keys.map((key) => {
    const value = row[key];
    invariant(typeof value === 'string', `the sort key ${key} has a value in every row`);
    return value;
  });
}

function positionOf({ id, sort }: Report, cursor: string): Position<string> {
  const position = decodeCursor(cursor, id, (texts) =>
    z.array(z.string()).length(sort.keys.length).parse(texts),
  );
  if (position) return position;
  throw foreignCursor();
}

/** The report's rows in its order, or those beyond a position, going the way that it faces. */
export function orderedRows({ report, rows }: ReportPlan, position?: Position<string>): Sql {
  const keys = report.sort.keys.map(columnNamed);
  const descends = (report.sort.order === 'desc') !== (position?.backward ?? false);
  const [comparison, direction] = descends ? [sql`<`, sql`DESC`] : [sql`>`, sql`ASC`];
  const beyond =
    position && sql`WHERE (${Prisma.join(keys)}) ${comparison} (${Prisma.join(position.values)})`;
  const order = keys.map((key) => sql`${key} ${direction}`);
  return sql`SELECT * FROM ${rows} ${beyond ?? Prisma.empty} ORDER BY ${Prisma.join(order)}`;
}

export async function readPage(
  snapshot: Snapshot,
  plan: ReportPlan,
  { cursor, limit = DEFAULT_PAGE_ROWS }: PageRequest,
): Promise<Page<QueryRow>> {
  const position = cursor ? positionOf(plan.report, cursor) : undefined;
  const fetched = await snapshot
    .read(sql`${orderedRows(plan, position)} LIMIT ${limit + 1}`)
    .catch((error: unknown) => {
      // Only Postgres knows the keys' types, and so whether a cursor's values were altered.
      throw position && errorCode(error)?.startsWith(DATA_EXCEPTION) ? foreignCursor() : error;
    });
  const { report } = plan;
  return toPage(
    fetched,
    { position, limit },
    { sortName: report.id, valuesOf: (row) => sortValues(report, row) },
  );
}
