import { z } from 'zod';
import { pageRequestSchema } from '@/lib/core/page';
import { FILE_FORMATS, TABLE_FORMATS } from '@/lib/formats/tabular/file-formats';
import { CHOICE_NAMES } from '@/lib/reports/catalog';
import { exceptionTrendSchema, getExceptionTrend, trendFilterSchema } from '@/lib/reports/exception-trend';
import { getReport } from '@/lib/reports/get-report';
import { listReports, reportSummarySchema } from '@/lib/reports/list-reports';
import { renderReport } from '@/lib/reports/render-report';
import { reportViewSchema } from '@/lib/reports/report-view';
import { sharedFiltersSchema } from '@/lib/reports/run/report-query';
import { download, json, shortList } from '../operation';

const choiceSchema = z.string().optional().describe('For the reports that list it, in `GET /reports`.');

/** The filters of all the reports together. Each refuses those that are not its own. */
const filtersSchema = z.object({
  ...sharedFiltersSchema.shape,
  ...Object.fromEntries(CHOICE_NAMES.map((name) => [name, choiceSchema])),
});

export const REPORTS = [
  shortList({
    path: '/reports',
    name: 'listReports',
    summary: 'List the reports, with the filters that each takes',
    needs: ['run_reports'],
    query: pageRequestSchema,
    item: reportSummarySchema,
    all: listReports,
  }),
  json({
    method: 'GET',
    path: '/reports/{id}',
    name: 'getReport',
    summary: 'Read a page of a report, with the totals of the whole',
    needs: ['run_reports'],
    query: filtersSchema.extend(pageRequestSchema.shape),
    answer: reportViewSchema,
    run: ({ actor, id, query }) => getReport(actor, id, query),
  }),
  download({
    path: '/reports/{id}/content',
    name: 'downloadReport',
    summary: 'Download a whole report as CSV, Excel or PDF',
    needs: ['run_reports'],
    mediaTypes: TABLE_FORMATS.map((format) => FILE_FORMATS[format].mediaType),
    query: filtersSchema.extend({ format: z.enum(TABLE_FORMATS, 'Choose csv, xlsx or pdf.') }),
    run: ({ actor, id, query: { format, ...filters } }) => renderReport(actor, id, format, filters),
  }),
  json({
    method: 'GET',
    path: '/reports/exception-trend',
    name: 'getExceptionTrend',
    summary: 'Count exceptions and total returns, by week',
    needs: ['view'],
    query: trendFilterSchema,
    answer: exceptionTrendSchema,
    run: ({ actor, query }) => getExceptionTrend(actor, query),
  }),
];
