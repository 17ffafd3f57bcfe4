import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { addDays } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { type Page, pageRequestSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { decodeCursor, DEFAULT_PAGE_ROWS, foreignCursor, toPage } from '@/lib/db/page-cursor';
import { type Sql, sql } from '@/lib/db/sql';
import { type ExportFilter, exportFilterSchema, findExportScope } from '../export-scope';
import { tallyItems } from './extract-items';

export const backedOutFilterSchema = exportFilterSchema.safeExtend(pageRequestSchema.shape);

export const backedOutItemSchema = z
  .object({
    id: z.string(),
    account: z.string(),
    accountNickname: z.string(),
    serial: z.string().nullable(),
    amountCents: z.int(),
    postedDate: z.iso.date(),
    backedOutDate: z.iso.date(),
    downloadIds: z.array(z.string()).describe('The first extract that held it, in each layout.'),
  })
  .meta({ id: 'BackedOutItem' });
export type BackedOutItem = z.infer<typeof backedOutItemSchema>;

const SORT_NAME = 'backedOutDate,id,desc';
const keysSchema = z.tuple([z.iso.date(), z.string().regex(/^\d{1,18}$/)]);

/**
 * Items that an extract gave as paid, and whose file the bank then backed out. The dates are those of the
 * back-out, and reach by default as far back as downloads are kept.
 */
async function backedOutItems(actor: Actor, filter: ExportFilter): Promise<Sql> {
  const {
    accounts,
    from = addDays(await bankToday(), -LIMITS.downloadKeptDays),
    to,
  } = await findExportScope(actor, filter);
  return sql`
    SELECT item.id::text, number AS account, nickname AS "accountNickname", serial::text,
      amount_cents::float8 AS "amountCents", posted_date::text AS "postedDate", reversed_date::text AS "backedOutDate",
      array_agg(download_id::text) AS "downloadIds"
    FROM paid_items item JOIN extract_marks ON item_id = item.id JOIN accounts ON accounts.id = account_id
    WHERE account_id = ANY (${accounts.map(({ id }) => id)}::uuid[])
      AND reversed_date BETWEEN ${from}::date AND ${to ?? 'infinity'}::date
    GROUP BY item.id, accounts.id`;
}

/** The latest first. */
export async function listBackedOutItems(
  actor: Actor,
  { cursor, limit = DEFAULT_PAGE_ROWS, ...filter }: z.infer<typeof backedOutFilterSchema>,
): Promise<Page<BackedOutItem>> {
  const items = await backedOutItems(actor, filter);
  const position = cursor ? decodeCursor(cursor, SORT_NAME, (texts) => keysSchema.parse(texts)) : undefined;
  if (position === null) throw foreignCursor();

  const [date, id] = position?.values ?? [];
  const [past, order] = position?.backward ? [sql`>`, sql`ASC`] : [sql`<`, sql`DESC`];
  const rows = await db().$queryRaw<BackedOutItem[]>`
    SELECT * FROM (${items}) item
    WHERE ${position ? sql`("backedOutDate", id::bigint) ${past} (${date}, ${id}::bigint)` : sql`true`}
    ORDER BY "backedOutDate" ${order}, id::bigint ${order} LIMIT ${limit + 1}`;
  return toPage(
    rows,
    { position, limit },
    { sortName: SORT_NAME, valuesOf: (row) => [row.backedOutDate, row.id] },
  );
}

export async function countBackedOutItems(actor: Actor, filter: ExportFilter): Promise<Tally> {
  return tallyItems(await backedOutItems(actor, filter));
}
