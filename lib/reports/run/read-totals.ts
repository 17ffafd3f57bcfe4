import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { Cell } from '@/lib/formats/tabular/table';
import type { ReportColumn, ReportFigure } from '../report';
import { columnNamed, toCell } from './cells';
import type { ReportPlan } from './plan-report';
import type { Snapshot } from './snapshot';

export interface ReportTotals {
  rowCount: number;
  /** One for each column. */
  totals: Cell[];
  figures: {
    label: string;
    type: ReportFigure['type'];
    value: Cell;
    count: number | null;
    href: string | null;
  }[];
}

function totalOf({ key, total }: ReportColumn): Sql | undefined {
  return total === true ? sql`coalesce(sum(${columnNamed(key)}), 0)` : total;
}

/** The count, the columns' totals and the figures, in one pass over the report's rows. */
export async function readTotals(snapshot: Snapshot, plan: ReportPlan): Promise<ReportTotals> {
  const figures = plan.report.figures?.(plan.scope) ?? [];
  const named = (name: string, aggregate = sql`NULL`): Sql => sql`${aggregate} AS ${columnNamed(name)}`;
  const aggregates = [
    named('row_count', sql`count(*)`),
    ...plan.columns.map((column, index) => named(`total_${index}`, totalOf(column))),
    ...figures.flatMap(({ value, count }, index) => [
      named(`value_${index}`, value),
      named(`count_${index}`, count),
    ]),
  ];
  const [row = {}] = await snapshot.read(sql`SELECT ${Prisma.join(aggregates)} FROM ${plan.rows}`);
  return {
    rowCount: Number(row.row_count),
    totals: plan.columns.map((column, index) => toCell(column, row[`total_${index}`])),
    figures: figures.map(({ label, type, count, href = null }, index) => ({
      label,
      type,
      value: toCell({ type }, row[`value_${index}`]),
      count: count ? Number(row[`count_${index}`]) : null,
      href,
    })),
  };
}
