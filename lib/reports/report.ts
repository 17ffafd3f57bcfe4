import type { Duty } from '@/lib/access/roles';
import type { CalendarDate } from '@/lib/core/dates';
import type { SortOrder } from '@/lib/core/page';
import type { Sql } from '@/lib/db/sql';
import type { CellType } from '@/lib/formats/tabular/table';

export const REPORT_GROUPS = {
  issued: 'Issued checks',
  paid: 'Paid items and exceptions',
  reconciliation: 'Reconciliation',
  bank: 'For the bank',
} as const;
export type ReportGroup = keyof typeof REPORT_GROUPS;

/** What one run of a report covers, once its filters are checked and their defaults filled in. */
export interface ReportScope {
  /** Those that the actor may report on, narrowed by the client and account filters. */
  accountIds: readonly string[];
  /** Both days are included. For one day or an as-of date both are that date, and with no date filter, today. */
  from: CalendarDate;
  to: CalendarDate;
  today: CalendarDate;
  timeZone: string;
  /** The report's own choices, by name. One that was left open is undefined. */
  choices: Readonly<Record<string, string | undefined>>;
  /** The client and account filters as they were given, for a link to carry on. */
  clientId: string | undefined;
  accountId: string | undefined;
}

/** Every column that the query selects, shown or not, as Postgres writes it: a boolean is `t` or `f`. */
export type QueryRow = Readonly<Record<string, string | null>>;

export interface ReportColumn {
  /** The query's name for it, in snake case. The API gives it in camel case. */
  key: string;
  label: string;
  /** An `account` is an identifier that is masked on screen and on paper. A `percent` runs to 100. */
  type: CellType | 'account';
  /** True sums the column. Otherwise an aggregate over the query's columns. */
  total?: true | Sql;
  /** Words for the codes in a text column. An array of codes is listed with commas. */
  labels?: Readonly<Record<string, string>>;
  /** The page that a cell opens, if it has one. */
  link?: (row: QueryRow, scope: ReportScope) => string | null;
  /** Left out for a client's own people. */
  bankOnly?: boolean;
}

/** A figure above the table. `value` and `count` are aggregates over the query's columns. */
export interface ReportFigure {
  label: string;
  type: 'money' | 'count' | 'percent';
  value: Sql;
  count?: Sql;
  href?: string;
}

/** A range is asked for with `from` and `to`, and the other two with `date`. */
export type DateFilter =
  | { kind: 'range'; label: string; initial: 'this_month' | 'last_month' | 'last_30_days' }
  | { kind: 'day' | 'as_of'; label: string };

export interface ChoiceFilter {
  /** Its name in a query string, and in `scope.choices`. */
  name: string;
  label: string;
  /** Labels by value. */
  options: Readonly<Record<string, string>>;
  /** Without one, the choice may be left open. */
  initial?: string;
}

export interface ReportFilters {
  /** The bank's people can always choose a client. False leaves out the choice of an account. */
  account?: false;
  dates?: DateFilter;
  /** The query's column that an amount range is applied to. */
  amount?: string;
  choices?: readonly ChoiceFilter[];
}

/**
 * Which of the query's date columns say that a row has left a client's history. A row is settled when
 * `settledOn` has a value. Until then it is shown, for as long as outstanding checks are if `issuedOn` is named.
 */
export interface HistoryRule {
  /** `activity` is what was reported of a check, which leaves the history even while the check is outstanding. */
  kind: 'checks' | 'exceptions' | 'activity';
  settledOn?: string;
  issuedOn?: string;
}

/** A report, defined once. Its page, its API route, its totals and its three files all derive from this. */
export interface Report {
  id: string;
  title: string;
  description: string;
  group: ReportGroup;
  /** Needed besides `run_reports`, which decides the accounts that a report covers. */
  duty?: Duty;
  /** Reached from another report's links, and so left out of the index. */
  unlisted?: boolean;
  filters: ReportFilters;
  /** `whole` shows a client everything, as a report that has to balance must. */
  history: HistoryRule | 'whole';
  columns: readonly ReportColumn[];
  /** A SELECT with no order. It must keep to `scope.accountIds`, and apply the dates and choices. */
  query: (scope: ReportScope) => Sql;
  /** Columns of the query that are never null, and together unique. */
  sort: { keys: readonly string[]; order?: SortOrder };
  figures?: (scope: ReportScope) => readonly ReportFigure[];
  notes?: (scope: ReportScope) => readonly string[] | Promise<readonly string[]>;
  /** What to say when the report has no rows, and no filter but the dates is to blame. */
  empty: string;
  /** No rows is good news, as with stale checks. */
  emptyIsDone?: boolean;
}
