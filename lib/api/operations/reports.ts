import { exceptionTrendSchema, getExceptionTrend, trendFilterSchema } from '@/lib/reports/exception-trend';
import { json } from '../operation';

export const REPORTS = [
  json({
    method: 'GET',
    path: '/reports/exception-trend',
    summary: 'Count exceptions and total returns, by week',
    query: trendFilterSchema,
    answer: exceptionTrendSchema,
    run: ({ actor, query }) => getExceptionTrend(actor, query),
  }),
];
