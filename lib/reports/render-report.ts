import type { Actor } from '@/lib/access/actor';
import { clientOfSearch } from '@/lib/clients/client-of-search';
import { maskAccount } from '@/lib/core/identifiers';
import { countOf } from '@/lib/core/text';
import type { Download } from '@/lib/files/read-stored-file';
import { FILE_FORMATS, requireRoom, type TableFormat } from '@/lib/formats/tabular/file-formats';
import type { Cell, TableHead } from '@/lib/formats/tabular/table';
import { writeTableCsv } from '@/lib/formats/tabular/write-table-csv';
import { writeTableExcel } from '@/lib/formats/tabular/write-table-excel';
import { writeTablePdf } from '@/lib/formats/tabular/write-table-pdf';
import { findReport } from './catalog';
import { toCell } from './run/cells';
import { leaseSnapshot } from './run/lease-snapshot';
import { planReport, type ReportPlan } from './run/plan-report';
import { orderedRows } from './run/read-page';
import { readTotals, type ReportTotals } from './run/read-totals';
import type { ReportQuery } from './run/report-query';
import type { Snapshot } from './run/snapshot';

const WRITERS = { csv: writeTableCsv, xlsx: writeTableExcel, pdf: writeTablePdf };

function toHead(
  { report, scope, columns, filters, notes, bankName, now }: ReportPlan,
  totals: ReportTotals,
): TableHead {
  return {
    ...totals,
    issuer: bankName,
    title: report.title,
    filters,
    notes,
    columns: columns.map(({ label, type }) => ({ label, type: type === 'account' ? 'identifier' : type })),
    madeAt: now,
    timeZone: scope.timeZone,
  };
}

/** A spreadsheet is matched against other records, and needs whole account numbers. Paper does not. */
async function* cellsOf(snapshot: Snapshot, plan: ReportPlan, format: TableFormat): AsyncGenerator<Cell[][]> {
  for await (const rows of snapshot.readInBatches(orderedRows(plan))) {
    yield rows.map((row) =>
      plan.columns.map((column) => {
        const text = row[column.key];
        return text && column.type === 'account' && format === 'pdf'
          ? maskAccount(text)
          : toCell(column, text);
      }),
    );
  }
}

/**
 * The whole of a report as a file, all of it from one moment. Every refusal comes before the first byte.
 * The caller must start to read at once, since a database connection waits on it.
 */
export async function renderReport(
  actor: Actor,
  id: string,
  format: TableFormat,
  query: ReportQuery = {},
): Promise<Download> {
  const plan = await planReport(actor, findReport(actor, id), query);
  const { from, to, accountId, clientId } = plan.scope;
  const { label, mediaType } = FILE_FORMATS[format];
  const ownerId = await clientOfSearch(actor, { accountId, clientId });

  const lease = await leaseSnapshot(actor.clientId);
  try {
    const totals = await readTotals(lease.snapshot, plan);
    requireRoom(format, totals.rowCount);
    return {
      name: `${id}-${from === to ? to : `${from}-to-${to}`}.${format}`,
      mediaType,
      bytes: lease.endAfter(WRITERS[format](toHead(plan, totals), cellsOf(lease.snapshot, plan, format))),
      audit: {
        action: 'export.downloaded',
        subjectId: id,
        clientId: ownerId,
        summary: `Downloaded the report ${plan.report.title} as ${label}, with ${countOf(totals.rowCount, 'row')}`,
        after: { filters: plan.filters.join(' · ') },
      },
    };
  } catch (error) {
    await lease.end();
    throw error;
  }
}
