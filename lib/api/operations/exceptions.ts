import { z } from 'zod';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { correctionSchema, correctSerial } from '@/lib/exceptions/correct-serial';
import { completeCorrection, correctionFilterSchema, listCorrections } from '@/lib/exceptions/corrections';
import { decideException, decisionSchema } from '@/lib/exceptions/decide-exception';
import { decideTogether, decideTogetherSchema } from '@/lib/exceptions/decide-together';
import { exceptionViewSchema } from '@/lib/exceptions/exception-view';
import { exceptionContextSchema, getExceptionContext } from '@/lib/exceptions/get-context';
import { deskSummarySchema, summarizeDesk } from '@/lib/exceptions/get-desk';
import { viewException } from '@/lib/exceptions/get-exception';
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
    run: ({ actor, id }) => viewException(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/decision',
    summary: 'Pay or return an exception',
    body: decisionSchema,
    answer: exceptionViewSchema,
    run: ({ actor, id, body }) => decideException(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}/context',
    summary: 'Get an exception with its likely causes and related records',
    answer: exceptionContextSchema,
    run: ({ actor, id }) => getExceptionContext(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/decisions',
    summary: 'Pay or return several exceptions, all or none',
    body: decideTogetherSchema,
    answer: z.object({ data: z.array(exceptionViewSchema) }),
    run: ({ actor, body }) => decideTogether(actor, body),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/correction',
    summary: 'Correct a misread serial, and match the item again',
    body: correctionSchema,
    answer: exceptionViewSchema,
    run: ({ actor, id, body }) => correctSerial(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/corrections',
    summary: 'List corrected serials, and amounts returned as encoding errors',
    query: correctionFilterSchema,
    answer: pageOf(exceptionViewSchema),
    run: ({ actor, query }) => listCorrections(actor, query),
  }),
  json({
    method: 'POST',
    path: '/corrections/{id}/completion',
    summary: "Record that an exception's correction has been made in the core",
    answer: exceptionViewSchema,
    run: ({ actor, id }) => completeCorrection(actor, id),
  }),
];
