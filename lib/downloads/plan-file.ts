import type { Actor } from '@/lib/access/actor';
import type { CalendarDate } from '@/lib/core/dates';
import { invalid, invariant } from '@/lib/core/errors';
import type { Tally } from '@/lib/core/page';
import { EXPORT_FORMATS, findExportFormat } from '@/lib/exports/catalog';
import { chooseOptions } from '@/lib/exports/export-options';
import { type ExportScope, findExportScope } from '@/lib/exports/export-scope';
import { findLayoutOf } from '@/lib/exports/paid-extract/find-layouts';
import { takeExtract } from '@/lib/exports/paid-extract/take-extract';
import { runExport } from '@/lib/exports/run-export';
import type { Download } from '@/lib/files/read-stored-file';
import { findReport } from '@/lib/reports/catalog';
import { renderReport } from '@/lib/reports/render-report';
import { periodQuery } from '@/lib/reports/run/period';
import { planReport } from '@/lib/reports/run/plan-report';
import type { Content } from './content';

export interface Dates {
  from: CalendarDate | undefined;
  to: CalendarDate | undefined;
}

/** A report, an export or an extract that one actor has been found entitled to, for any dates. */
export interface FilePlan {
  title: string;
  /** Whose downloads it goes to. Null for the bank's own. */
  clientId: string | null;
  accountIds: string[];
  coversOneDay?: boolean;
  needsBankingDay?: boolean;
  make: (
    dates: Dates,
    downloadId: string,
  ) => Promise<Pick<Download, 'name' | 'mediaType' | 'bytes'> & { tally?: Tally }>;
}

type Of<Kind> = Extract<Content, { kind: Kind }>;

/** The bank's people see more in a report than a client may, so theirs stay the bank's, whomever they are about. */
async function planOfReport(
  actor: Actor,
  { id, format, filters, clientId, accountId }: Of<'report'>,
): Promise<FilePlan> {
  const report = findReport(actor, id);
  const query = { ...filters, clientId, accountId };
  const { scope } = await planReport(actor, report, query);
  const coversOneDay = report.filters.dates?.kind === 'day';
  return {
    title: report.title,
    clientId: actor.clientId,
    accountIds: actor.clientId === null ? [] : [...scope.accountIds],
    coversOneDay,
    make({ from, to }) {
      invariant(from && to, 'a report is ordered for a period');
      if (coversOneDay && from !== to)
        throw invalid(
          'date',
          'Too many days went by to make a file for each. Run the report for those that you need.',
        );
      return renderReport(actor, id, format, {
        ...query,
        ...periodQuery(report.filters.dates, { from, to }),
      });
    },
  };
}

function placeOf({ client, accounts }: ExportScope): Pick<FilePlan, 'clientId' | 'accountIds'> {
  return { clientId: client.id, accountIds: accounts.map(({ id }) => id) };
}

async function planOfExport(
  actor: Actor,
  { id, filters, clientId, accountId }: Of<'export'>,
): Promise<FilePlan> {
  const scope = await findExportScope(actor, { clientId, accountId });
  const format = findExportFormat(id);
  if (format.isIntraday)
    throw invalid('subject', 'A schedule covers days that have ended. Schedule the prior-day file instead.');
  const options = await chooseOptions(format, scope.client.id, filters);
  const foreign = Object.keys(filters).find((name) => !Object.hasOwn(options, name));
  if (foreign !== undefined) throw invalid(foreign, `${format.name} has no option “${foreign}”.`);
  return {
    ...placeOf(scope),
    title: format.name,
    needsBankingDay: format.needsBankingDay,
    make: (dates) => runExport(actor, id, { ...filters, clientId, accountId, ...dates }),
  };
}

async function planOfExtract(actor: Actor, content: Of<'extract'>): Promise<FilePlan> {
  const scope = await findExportScope(actor, content);
  const layout = await findLayoutOf(scope.client.id, content.layoutId);
  return {
    ...placeOf(scope),
    title: `${content.onlyNew ? 'New paid items' : 'Paid items'}: ${layout.name}`,
    make: (dates, downloadId) => takeExtract({ ...scope, ...dates }, content, downloadId),
  };
}

/** Refuses what the actor may not have, and filters that could never make a file. */
export function planFile(actor: Actor, content: Content): Promise<FilePlan> {
  switch (content.kind) {
    case 'report':
      return planOfReport(actor, content);
    case 'export':
      return planOfExport(actor, content);
    case 'extract':
      return planOfExtract(actor, content);
  }
}

export function followsFeed(content: Content): boolean {
  const format = EXPORT_FORMATS.find(({ id }) => content.kind === 'export' && id === content.id);
  return format?.group === 'statements' || format?.group === 'accounting';
}
