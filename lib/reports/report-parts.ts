import { type Sql, sql } from '@/lib/db/sql';
import type { ReportColumn, ReportFigure, ReportScope } from './report';

/** To join `USING (account_id)`. It brings what `ACCOUNT_COLUMNS` show and `BY_ACCOUNT` sorts on. */
export const ACCOUNT_NAMES = sql`(
  SELECT accounts.id AS account_id, clients.name AS client_name, number AS account, nickname AS account_nickname
  FROM accounts JOIN clients ON clients.id = client_id) account_names`;

export const ACCOUNT_COLUMNS: readonly ReportColumn[] = [
  { key: 'client_name', label: 'Client', type: 'text', bankOnly: true },
  { key: 'account_nickname', label: 'Account name', type: 'text' },
  { key: 'account', label: 'Account', type: 'account' },
];

/** Sort keys end up in a cursor, and so in a URL, where an account's number does not belong. */
export const BY_ACCOUNT = ['client_name', 'account_nickname', 'account_id'] as const;

/** Opens the check when the query has a `check_id`. */
export const CHECK_NUMBER: ReportColumn = {
  key: 'serial',
  label: 'Check number',
  type: 'identifier',
  link: ({ check_id }) => (check_id ? `/checks/${check_id}` : null),
};

export function inAccounts(column: Sql, { accountIds }: ReportScope): Sql {
  return sql`${column} = ANY (${accountIds}::uuid[])`;
}

export function dateInPeriod(date: Sql, { from, to }: ReportScope): Sql {
  return sql`${date} BETWEEN ${from}::date AND ${to}::date`;
}

/** Compares the instant itself, so that an index on it can serve. */
export function instantInPeriod(instant: Sql, { from, to, timeZone }: ReportScope): Sql {
  return sql`(${instant} >= ${from}::date::timestamp AT TIME ZONE ${timeZone}
    AND ${instant} < (${to}::date + 1)::timestamp AT TIME ZONE ${timeZone})`;
}

/** True for every row while the choice is left open. */
export function isChosen(value: Sql, choice: string | undefined): Sql {
  return choice === undefined ? sql`true` : sql`(${value})::text = ${choice}`;
}

/** The total and count of the rows that meet a condition. */
export function tallyFigure(label: string, condition: Sql, cents: Sql = sql`amount_cents`): ReportFigure {
  return {
    label,
    type: 'money',
    value: sql`coalesce(sum(${cents}) FILTER (WHERE ${condition}), 0)`,
    count: sql`count(*) FILTER (WHERE ${condition})`,
  };
}

/** The page of a report with these filters. */
export function reportHref(id: string, query: Record<string, string | null | undefined> = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `/reports/${id}${given.length > 0 ? `?${new URLSearchParams(given).toString()}` : ''}`;
}
