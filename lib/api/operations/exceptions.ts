import { accountFilterSchema } from '@/lib/clients/account-filter';
import { decideException, decisionSchema } from '@/lib/exceptions/decide-exception';
import { exceptionViewSchema } from '@/lib/exceptions/exception-view';
import { deskSummarySchema, summarizeDesk } from '@/lib/exceptions/get-desk';
import { getException } from '@/lib/exceptions/get-exception';
import { exceptionFilterSchema, listExceptions } from '@/lib/exceptions/list-exceptions';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const EXCEPTIONS = [
  json({
    method: 'GET',
    path: '/exceptions',
    summary: 'List exceptions',
    query: exceptionFilterSchema,
    answer: pageOf(exceptionViewSchema),
    run: ({ actor, query }) => listExceptions(actor, query),
  }),
  json({
    method: 'GET',
    path: '/exceptions/summary',
    summary: 'Count and total what is due today or later',
    query: accountFilterSchema,
    answer: deskSummarySchema,
    run: ({ actor, query }) => summarizeDesk(actor, query),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}',
    summary: 'Get an exception',
    answer: exceptionViewSchema,
    run: ({ actor, id }) => getException(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/decision',
    summary: 'Pay or return an exception',
    body: decisionSchema,
    answer: exceptionViewSchema,
    run: ({ actor, id, body }) => decideException(actor, id, body),
  }),
];
