import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { addDays } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type ExportFilter, findExportScope } from '../export-scope';

export const backedOutSchema = z
  .object({
    count: z.int().describe(`All of them. The latest ${LIMITS.pageRows} are listed.`),
    data: z.array(
      z.object({
        id: z.string(),
        account: z.string(),
        accountNickname: z.string(),
        serial: z.string().nullable(),
        amountCents: z.int(),
        postedDate: z.iso.date(),
        backedOutDate: z.iso.date(),
        downloadIds: z.array(z.string()).describe('The first extract that held it, in each layout.'),
      }),
    ),
  })
  .meta({ id: 'BackedOutExtractItems' });
export type BackedOutItems = z.infer<typeof backedOutSchema>;

/**
 * Items that an extract gave as paid, and whose file the bank then backed out. The dates are those of the
 * back-out, and reach by default as far back as downloads are kept.
 */
export async function listBackedOutItems(actor: Actor, filter: ExportFilter): Promise<BackedOutItems> {
  const {
    accounts,
    from = addDays(await bankToday(), -LIMITS.downloadKeptDays),
    to,
  } = await findExportScope(actor, filter);
  const rows = await db().$queryRaw<(BackedOutItems['data'][number] & { count: number })[]>`
    SELECT item.id::text, number AS account, nickname AS "accountNickname", serial::text,
      amount_cents::float8 AS "amountCents", posted_date::text AS "postedDate", reversed_date::text AS "backedOutDate",
      array_agg(download_id::text) AS "downloadIds", count(*) OVER ()::integer AS count
    FROM paid_items item JOIN extract_marks ON item_id = item.id JOIN accounts ON accounts.id = account_id
    WHERE account_id = ANY (${accounts.map(({ id }) => id)}::uuid[])
      AND reversed_date BETWEEN ${from}::date AND ${to ?? 'infinity'}::date
    GROUP BY item.id, accounts.id ORDER BY reversed_date DESC, item.id LIMIT ${LIMITS.pageRows}`;
  return { count: rows[0]?.count ?? 0, data: rows.map(({ count, ...item }) => item) };
}
