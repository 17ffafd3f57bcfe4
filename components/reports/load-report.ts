import { z } from 'zod';
import type { ApiQuery } from '@/components/api/call-api';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { PAGE_ROWS } from '@/components/page/read-filters';
import type { Search } from '@/components/page/signed-in-page';
import type { Actor } from '@/lib/access/actor';
import { type FieldErrors, isRefusal } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { getReport } from '@/lib/reports/get-report';
import type { Report } from '@/lib/reports/report';
import type { ReportView } from '@/lib/reports/report-view';
import { filterNames } from '@/lib/reports/run/report-query';

const typedAmountsSchema = z.object({
  amountFrom: dollarsSchema.optional(),
  amountTo: dollarsSchema.optional(),
});

const DATE_FILTERS = ['from', 'to', 'date'];

export type LoadedReport =
  | { view: ReportView; query: ApiQuery; narrowed: boolean; errors?: never }
  | { view?: never; query?: never; narrowed: true; errors: FieldErrors };

function toQuery(report: Report, search: Search): ApiQuery {
  const { amountFrom, amountTo } = parseInput(typedAmountsSchema, search);
  const given: ApiQuery = { ...search, amountCentsFrom: amountFrom, amountCentsTo: amountTo };
  return Object.fromEntries(filterNames(report).map((name) => [name, given[name]]));
}

/** Runs a report with a page's filters, or says which of them are wrong. */
export async function loadReport(actor: Actor, report: Report, search: Search): Promise<LoadedReport> {
  try {
    const query = toQuery(report, search);
    const view = await getReport(actor, report.id, { ...query, cursor: search.cursor, limit: PAGE_ROWS });
    const narrowed = Object.keys(query).some(
      (name) => query[name] !== undefined && !DATE_FILTERS.includes(name),
    );
    return { view, query, narrowed };
  } catch (error) {
    if (isRefusal(error) && error.kind === 'invalid')
      return { narrowed: true, errors: { amountTo: error.fields.amountCentsTo ?? '', ...error.fields } };
    if (isRefusal(error) && error.kind === 'not_found' && search.clientId && search.accountId)
      return { narrowed: true, errors: { accountId: 'Choose one of this client’s accounts.' } };
    throw error;
  }
}
