import { invariant } from '@/lib/core/errors';
import { toTotalCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { ExtractItem } from '@/lib/formats/extract/fields';
import { paidChecks } from '@/lib/ledger/paid-checks';
import type { ExportScope } from '../export-scope';

export type ExtractRow = ExtractItem & { itemId: string };

/**
 * Dates are booked dates: an item that reaches the bank late falls on a day that is still open, so periods that
 * follow one another miss nothing. With `newIn`, only the items that no extract in that layout has held.
 */
export function extractItems({ accounts, from, to }: ExportScope, newIn?: string): Sql {
  const unmarked = sql`NOT EXISTS (SELECT FROM extract_marks WHERE item_id = paid.item_id AND layout_id = ${newIn})`;
  return sql`
    SELECT item_id::text AS "itemId", number AS account, nickname AS "accountNickname", serial::text, kind::text,
      amount_cents::float8 AS "amountCents", issued_amount_cents::float8 AS "issuedAmountCents",
      posted_date::text AS "postedDate", booked_date::text AS "bookedDate", issue_date::text AS "issueDate",
      coalesce(payee, presented_payee) AS payee, notes, reference, item_id AS place
    FROM ${paidChecks(accounts.map(({ id }) => id))} paid JOIN accounts ON accounts.id = account_id
    WHERE booked_date BETWEEN ${from ?? '-infinity'}::date AND ${to ?? 'infinity'}::date
      AND ${newIn === undefined ? sql`true` : unmarked}`;
}

export function inFileOrder(items: Sql): Sql {
  return sql`SELECT * FROM (${items}) item ORDER BY account, "bookedDate", serial::bigint, place`;
}

export async function tallyItems(items: Sql): Promise<Tally> {
  const [row] = await db().$queryRaw<{ count: number; total: string | null }[]>`
    SELECT count(*)::integer AS count, sum("amountCents"::bigint)::text AS total FROM (${items}) item`;
  invariant(row, 'a count has a row');
  return { count: row.count, totalCents: toTotalCents(BigInt(row.total ?? 0)) };
}
