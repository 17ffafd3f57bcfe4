import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import { ACCOUNT_LABEL, describeAccount } from '@/lib/clients/account-label';
import { findClient } from '@/lib/clients/find-client';
import { formatPeriod } from '@/lib/core/dates';
import { notFound } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { asUuid } from '@/lib/core/inputs';
import { formatDollars } from '@/lib/core/money';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { Report, ReportColumn, ReportScope } from '../report';
import { columnNamed } from './cells';
import { periodOf } from './period';
import { historyLimit } from './report-history';
import { readReportQuery, type ReportQuery, type SharedFilters } from './report-query';

/** One run of a report, authorised and ready to be read. */
export interface ReportPlan {
  report: Report;
  scope: ReportScope;
  columns: readonly ReportColumn[];
  /** Every row, unordered, to select from. */
  rows: Sql;
  /** The filters, in words. */
  filters: string[];
  notes: string[];
  bankName: string;
  now: Date;
}

async function findAccounts(
  actor: Actor,
  { account, accountId, clientId }: SharedFilters,
): Promise<{ ids: string[]; words: string[] }> {
  const isEveryClient = actor.clientId === null && clientId === undefined;
  const client = isEveryClient ? null : await findClient(actor, clientId);
  const accounts = await db().account.findMany({
    where: {
      AND: [{ id: accountScope(actor, 'run_reports') }, { id: accountId && asUuid(accountId) }],
      canonicalNumber: account && withoutLeadingZeros(account),
      clientId: client?.id,
    },
    select: ACCOUNT_LABEL,
  });
  const ids = accounts.map(({ id }) => id);
  if ((account ?? accountId) === undefined) {
    const isEveryAccount = actor.clientId === null || ids.length === actor.accounts.size;
    const covered = isEveryAccount ? 'All accounts' : accounts.map(describeAccount).join(', ');
    return { ids, words: [client?.name ?? 'All clients', covered] };
  }
  const [named] = accounts;
  if (!named) throw notFound('account');
  return { ids, words: [named.client.name, describeAccount(named)] };
}

function amountLimits(
  key: string | undefined,
  { amountCentsFrom: least, amountCentsTo: most }: SharedFilters,
): { condition: Sql; words: string }[] {
  if (key === undefined) return [];
  const limit = (
    cents: number | undefined,
    comparison: Sql,
    words: string,
  ): ReturnType<typeof amountLimits> =>
    cents === undefined
      ? []
      : [
          {
            condition: sql`${columnNamed(key)} ${comparison} ${cents}::bigint`,
            words: `${words} ${formatDollars(cents)}`,
          },
        ];
  return [...limit(least, sql`>=`, 'At least'), ...limit(most, sql`<=`, 'At most')];
}

function describeChoices({ filters }: Report, { choices }: ReportScope): string[] {
  return (filters.choices ?? []).flatMap(({ name, label, options }) => {
    const chosen = options[choices[name] ?? ''];
    return chosen === undefined ? [] : [`${label}: ${chosen}`];
  });
}

export async function planReport(actor: Actor, report: Report, query: ReportQuery): Promise<ReportPlan> {
  const { dates, amount } = report.filters;
  const given = readReportQuery(report, query);
  const [{ name: bankName, timeZone }, now] = [await getBank(), await currentTime()];
  const today = dateIn(timeZone, now);
  const accounts = await findAccounts(actor, given);
  const scope: ReportScope = {
    ...periodOf(dates, given, today),
    accountIds: accounts.ids,
    today,
    timeZone,
    choices: given.choices,
    clientId: given.clientId,
    accountId: given.account === undefined ? given.accountId : accounts.ids[0],
  };

  const [history, amounts] = [await historyLimit(actor, report, today), amountLimits(amount, given)];
  const conditions = [history?.condition ?? sql`true`, ...amounts.map(({ condition }) => condition)];
  return {
    report,
    scope,
    columns: report.columns.filter(({ bankOnly }) => !bankOnly || actor.clientId === null),
    rows: sql`(SELECT * FROM (${report.query(scope)}) defined WHERE ${Prisma.join(conditions, ' AND ')}) report`,
    filters: [
      ...accounts.words,
      ...(dates ? [`${dates.label}: ${formatPeriod(scope)}`] : []),
      ...amounts.map(({ words }) => words),
      ...describeChoices(report, scope),
    ],
    notes: [...((await report.notes?.(scope)) ?? []), ...(history ? [history.note] : [])],
    bankName,
    now,
  };
}
