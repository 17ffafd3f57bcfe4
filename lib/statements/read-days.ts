import { toCents, toTotalCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { sql } from '@/lib/db/sql';
import type { StatementDay } from '@/lib/formats/statements/statement';
import { readEntries } from './read-entries';
import { type FeedScope, settledBalances, settledDays, settledEntries } from './settled-days';

export interface FeedDay extends StatementDay {
  state: 'closed' | 'intraday' | 'missing';
  /** A banking day that is over, and so should be closed. */
  isDue: boolean;
}

interface DayRow extends Pick<FeedDay, 'state' | 'isDue' | 'date' | 'time' | 'currency' | 'balances'> {
  reportIds: bigint[];
  openingCents: bigint | null;
  entryCount: number;
  creditCount: number;
  creditCents: bigint | null;
  debitCount: number;
  debitCents: bigint | null;
}

/** An account's days in order, with their balances and totals. Their entries are read when they are asked for. */
export async function readDays(
  account: StatementDay['account'] & { id: string },
  period: Omit<FeedScope, 'accountIds'>,
): Promise<FeedDay[]> {
  const rows = await db().$queryRaw<DayRow[]>`
    SELECT state, is_due AS "isDue", to_char(as_of_date, 'YYYY-MM-DD') AS date, as_of_time AS time,
      coalesce(currency, '') AS currency, report_ids AS "reportIds", opening_cents AS "openingCents", totals.*,
      (SELECT coalesce(json_agg(json_build_object(
          'typeCode', type_code, 'amountCents', amount_cents, 'itemCount', item_count) ORDER BY type_code), '[]')
        FROM (${settledBalances(sql`report_ids`)}) balances) AS balances
    FROM (${settledDays({ ...period, accountIds: [account.id] })}) days, LATERAL (
      SELECT count(*)::int AS "entryCount",
        count(*) FILTER (WHERE is_credit)::int AS "creditCount",
        sum(amount_cents) FILTER (WHERE is_credit)::bigint AS "creditCents",
        count(*) FILTER (WHERE NOT is_credit)::int AS "debitCount",
        sum(amount_cents) FILTER (WHERE NOT is_credit)::bigint AS "debitCents"
      FROM (${settledEntries(sql`report_ids`)}) entries) totals
    ORDER BY as_of_date`;
  return rows.map(
    ({ reportIds, entryCount, openingCents, creditCount, creditCents, debitCount, debitCents, ...day }) => ({
      ...day,
      account,
      isClosed: day.state === 'closed',
      openingCents: openingCents === null ? null : toCents(openingCents),
      credits: { count: creditCount, totalCents: toTotalCents(creditCents) },
      debits: { count: debitCount, totalCents: toTotalCents(debitCents) },
      entries: () => readEntries(reportIds, entryCount),
    }),
  );
}
