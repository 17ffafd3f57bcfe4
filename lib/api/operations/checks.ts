import { checkViewSchema } from '@/lib/checks/check-view';
import { getCheck } from '@/lib/checks/get-check';
import { checkSearchSchema, searchChecks } from '@/lib/checks/search-checks';
import { voidCheck } from '@/lib/checks/void-check';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const CHECKS = [
  json({
    method: 'GET',
    path: '/checks',
    summary: 'Search checks',
    query: checkSearchSchema,
    answer: pageOf(checkViewSchema),
    run: ({ actor, query }) => searchChecks(actor, query),
  }),
  json({
    method: 'GET',
    path: '/checks/{id}',
    summary: 'Get a check',
    answer: checkViewSchema,
    run: ({ actor, id }) => getCheck(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/void',
    summary: 'Void an outstanding check',
    answer: checkViewSchema,
    run: ({ actor, id }) => voidCheck(actor, id),
  }),
];
