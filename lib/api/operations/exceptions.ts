import { z } from 'zod';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import {
  completeCorrection,
  correctionFilterSchema,
  countCorrections,
  listCorrections,
} from '@/lib/exceptions/corrections';
import { correctionSchema, correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException, decisionSchema } from '@/lib/exceptions/decisions/decide-exception';
import { decideTogether, decideTogetherSchema } from '@/lib/exceptions/decisions/decide-together';
import { exceptionViewSchema } from '@/lib/exceptions/exception-view';
import { exceptionContextSchema, getExceptionContext } from '@/lib/exceptions/get-context';
import { deskSummarySchema, listDesk, summarizeDesk } from '@/lib/exceptions/get-desk';
import { viewException } from '@/lib/exceptions/get-exception';
import { exceptionFilterSchema, listExceptions, tallyExceptions } from '@/lib/exceptions/list-exceptions';
import { json, list } from '../operation';
import { pageOf } from '../schemas';

const DECIDE = '`view` on the account, and `decide_checks` or `decide_ach`.';

export const EXCEPTIONS = [
  list({
    path: '/exceptions',
    name: 'listExceptions',
    summary: 'List exceptions',
    needs: ['view'],
    query: exceptionFilterSchema,
    item: exceptionViewSchema,
    page: listExceptions,
    tally: tallyExceptions,
  }),
  json({
    method: 'GET',
    path: '/exceptions/due',
    name: 'listDueExceptions',
    summary: 'List what is due today or later, the earliest deadline first',
    needs: ['view'],
    query: exceptionFilterSchema.extend({
      decided: z
        .stringbool({ error: 'Give true or false.' })
        .optional()
        .describe(
          'False for what is open or awaits approval. True for all else, with defaults and resolved items.',
        ),
    }),
    answer: pageOf(exceptionViewSchema),
    run({ actor, query: { decided, ...filter } }) {
      const pile = decided ? 'decided' : 'undecided';
      return listDesk(actor, decided === undefined ? undefined : pile, filter);
    },
  }),
  json({
    method: 'GET',
    path: '/exceptions/summary',
    name: 'summarizeExceptions',
    summary: 'Count and total what is due today or later',
    needs: ['view'],
    query: accountFilterSchema,
    answer: deskSummarySchema,
    run: ({ actor, query }) => summarizeDesk(actor, query),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}',
    name: 'getException',
    summary: 'Get an exception',
    needs: ['view'],
    answer: exceptionViewSchema,
    run: ({ actor, id }) => viewException(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/decision',
    name: 'decideException',
    summary: 'Pay or return an exception',
    needs: DECIDE,
    body: decisionSchema,
    example: { decision: 'return', reason: 'altered' },
    answer: exceptionViewSchema,
    run: ({ actor, id, body }) => decideException(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}/context',
    name: 'getExceptionContext',
    summary: 'Get an exception with its likely causes and related records',
    needs: ['view'],
    answer: exceptionContextSchema,
    run: ({ actor, id }) => getExceptionContext(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/decisions',
    name: 'decideExceptions',
    summary: 'Pay or return several exceptions, all or none',
    needs: DECIDE,
    body: decideTogetherSchema,
    answer: z.object({ data: z.array(exceptionViewSchema) }),
    run: ({ actor, body }) => decideTogether(actor, body),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/correction',
    name: 'correctSerial',
    summary: 'Correct a misread serial, and match the item again',
    needs: ['view', 'decide_checks'],
    body: correctionSchema,
    answer: exceptionViewSchema,
    run: ({ actor, id, body }) => correctSerial(actor, id, body),
  }),
  list({
    path: '/corrections',
    name: 'listCorrections',
    summary: 'List corrected serials, and amounts returned as encoding errors',
    needs: ['view_bank'],
    query: correctionFilterSchema,
    item: exceptionViewSchema,
    page: listCorrections,
    tally: countCorrections,
  }),
  json({
    method: 'POST',
    path: '/corrections/{id}/completion',
    name: 'completeCorrection',
    summary: "Record that an exception's correction has been made in the core",
    needs: ['load_presentment'],
    answer: exceptionViewSchema,
    run: ({ actor, id }) => completeCorrection(actor, id),
  }),
];
