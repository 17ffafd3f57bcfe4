import type { Actor } from '@/lib/access/actor';
import { may } from '@/lib/access/authorize';
import { mapPage, type PageRequest } from '@/lib/core/page';
import { findReport } from './catalog';
import type { QueryRow } from './report';
import type { ReportView, RowView } from './report-view';
import { toCell } from './run/cells';
import { planReport, type ReportPlan } from './run/plan-report';
import { readPage, sortValues } from './run/read-page';
import { readTotals } from './run/read-totals';
import type { ReportQuery } from './run/report-query';
import { openSnapshot } from './run/snapshot';

function camelCase(key: string): string {
  return key.replace(/_(.)/g, (_, initial: string) => initial.toUpperCase());
}

/** A person may run reports on an account without being entitled to open its records. */
function canFollow(actor: Actor, href: string, { account_id }: QueryRow): boolean {
  return href.startsWith('/reports/') || !account_id || may(actor, 'view', account_id);
}

function toRowView(actor: Actor, { report, scope, columns }: ReportPlan, row: QueryRow): RowView {
  const view: RowView = { id: JSON.stringify(sortValues(report, row)), values: {}, links: {} };
  for (const column of columns) {
    const [key, href] = [camelCase(column.key), column.link?.(row, scope)];
    view.values[key] = toCell(column, row[column.key]);
    if (href && canFollow(actor, href, row)) view.links[key] = href;
  }
  return view;
}

/** One page of a report, with the count, totals and summary of the whole. */
export async function getReport(
  actor: Actor,
  id: string,
  { cursor, limit, ...query }: PageRequest & ReportQuery = {},
): Promise<ReportView> {
  const plan = await planReport(actor, findReport(actor, id), query);
  const { report, scope, columns, filters, notes } = plan;
  const snapshot = await openSnapshot();
  try {
    const { rowCount, totals, figures } = await readTotals(snapshot, plan);
    const page = await readPage(snapshot, plan, { cursor, limit });
    return {
      id,
      title: report.title,
      from: scope.from,
      to: scope.to,
      filters,
      notes,
      summary: figures,
      columns: columns.map(({ key, label, type }) => ({ key: camelCase(key), label, type })),
      count: rowCount,
      totals: Object.fromEntries(
        columns.flatMap(({ key, total }, index) => (total ? [[camelCase(key), totals[index] ?? null]] : [])),
      ),
      ...mapPage(page, (row) => toRowView(actor, plan, row)),
    };
  } finally {
    await snapshot.close();
  }
}
