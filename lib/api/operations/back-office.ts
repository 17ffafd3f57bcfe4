import { z } from 'zod';
import {
  changeFileSettings,
  changeFileSettingsSchema,
  fileSettingsSchema,
  getFileSettings,
} from '@/lib/bank/file-settings';
import { pageRequestSchema } from '@/lib/core/page';
import { extendDeadline, extensionSchema } from '@/lib/exceptions/extend-deadline';
import { retryJob } from '@/lib/operations/failed-jobs';
import { getOperatorDay, operatorDaySchema } from '@/lib/operations/get-day';
import {
  listPayeeReviews,
  payeeReviewSchema,
  payeeVerdictSchema,
  reviewPayee,
} from '@/lib/payee/review-payees';
import {
  downloadOutgoingFile,
  listOutgoingFiles,
  outgoingFileFilterSchema,
  outgoingFileViewSchema,
} from '@/lib/returns/list-outgoing-files';
import { download, json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const BACK_OFFICE = [
  json({
    method: 'GET',
    path: '/operations/day',
    summary: "The bank's day so far",
    answer: operatorDaySchema,
    run: ({ actor }) => getOperatorDay(actor),
  }),
  json({
    method: 'POST',
    path: '/operations/extensions',
    summary: "Extend a client's deadlines that have not passed",
    body: extensionSchema,
    answer: z.object({ count: z.int() }),
    run: ({ actor, body }) => extendDeadline(actor, body),
  }),
  json({
    method: 'POST',
    path: '/jobs/{id}/retry',
    summary: 'Run a failed job again now',
    answer: createdSchema,
    run: ({ actor, id }) => retryJob(actor, id),
  }),
  json({
    method: 'GET',
    path: '/payee-reviews',
    summary: 'List the payee exceptions that the bank looks at first',
    query: pageRequestSchema,
    answer: pageOf(payeeReviewSchema),
    run: ({ actor, query }) => listPayeeReviews(actor, query),
  }),
  json({
    method: 'POST',
    path: '/payee-reviews/{id}/verdict',
    summary: 'Clear a payee, or send its item to the client',
    body: payeeVerdictSchema,
    answer: createdSchema,
    run: ({ actor, id, body }) => reviewPayee(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/outgoing-files',
    summary: 'List return files and decision files',
    query: outgoingFileFilterSchema,
    answer: pageOf(outgoingFileViewSchema),
    run: ({ actor, query }) => listOutgoingFiles(actor, query),
  }),
  download({
    path: '/outgoing-files/{id}/content',
    summary: 'Download one, unchanged however often',
    run: ({ actor, id }) => downloadOutgoingFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/bank/file-settings',
    summary: "Get how the bank's files are handled",
    answer: fileSettingsSchema,
    run: ({ actor }) => getFileSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/file-settings',
    summary: "Change how the bank's files are handled",
    body: changeFileSettingsSchema,
    answer: fileSettingsSchema,
    run: ({ actor, body }) => changeFileSettings(actor, body),
  }),
];
