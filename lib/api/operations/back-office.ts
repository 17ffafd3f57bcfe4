import { z } from 'zod';
import {
  changeFileSettings,
  changeFileSettingsSchema,
  fileSettingsSchema,
  getFileSettings,
} from '@/lib/bank/file-settings';
import { pageRequestSchema } from '@/lib/core/page';
import { extendDeadline, extensionSchema } from '@/lib/exceptions/cutoff/extend-deadline';
import {
  clientWorkloadSchema,
  countOpenByClient,
  listOpenByClient,
} from '@/lib/exceptions/list-open-by-client';
import { retryJob } from '@/lib/operations/failed-jobs';
import { getOperatorDay, operatorDaySchema } from '@/lib/operations/get-day';
import {
  listPayeeReviews,
  payeeReviewSchema,
  payeeVerdictSchema,
  reviewPayee,
} from '@/lib/payee/review-payees';
import {
  countOutgoingFiles,
  downloadOutgoingFile,
  listOutgoingFiles,
  outgoingFileFilterSchema,
  outgoingFileViewSchema,
} from '@/lib/returns/list-outgoing-files';
import { download, json, list } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const BACK_OFFICE = [
  json({
    method: 'GET',
    path: '/operations/day',
    name: 'getOperatorDay',
    summary: "Get the bank's day so far",
    needs: ['view_bank'],
    answer: operatorDaySchema,
    run: ({ actor }) => getOperatorDay(actor),
  }),
  list({
    path: '/operations/workload',
    name: 'listClientWorkloads',
    summary: 'List the clients that still have something to decide, the earliest deadline first',
    needs: ['view_bank'],
    query: pageRequestSchema,
    item: clientWorkloadSchema,
    page: listOpenByClient,
    tally: countOpenByClient,
  }),
  json({
    method: 'POST',
    path: '/operations/extensions',
    name: 'extendDeadlines',
    summary: "Extend a client's deadlines that have not passed",
    needs: ['load_presentment'],
    body: extensionSchema,
    answer: z.object({ count: z.int() }),
    run: ({ actor, body }) => extendDeadline(actor, body),
  }),
  json({
    method: 'POST',
    path: '/jobs/{id}/retry',
    name: 'retryJob',
    summary: 'Run a failed job again now',
    needs: ['load_presentment'],
    answer: createdSchema,
    run: ({ actor, id }) => retryJob(actor, id),
  }),
  json({
    method: 'GET',
    path: '/payee-reviews',
    name: 'listPayeeReviews',
    summary: 'List the payee exceptions that the bank looks at first',
    needs: ['view_bank'],
    query: pageRequestSchema,
    answer: pageOf(payeeReviewSchema),
    run: ({ actor, query }) => listPayeeReviews(actor, query),
  }),
  json({
    method: 'POST',
    path: '/payee-reviews/{id}/verdict',
    name: 'reviewPayee',
    summary: 'Clear a payee, or send its item to the client',
    needs: ['load_presentment'],
    body: payeeVerdictSchema,
    answer: createdSchema,
    run: ({ actor, id, body }) => reviewPayee(actor, id, body),
  }),
  list({
    path: '/outgoing-files',
    name: 'listOutgoingFiles',
    summary: 'List return files and decision files',
    needs: ['view_bank'],
    query: outgoingFileFilterSchema,
    item: outgoingFileViewSchema,
    page: listOutgoingFiles,
    tally: countOutgoingFiles,
  }),
  download({
    path: '/outgoing-files/{id}/content',
    name: 'downloadOutgoingFile',
    summary: 'Download a return or decision file, unchanged however often',
    needs: ['view_bank'],
    run: ({ actor, id }) => downloadOutgoingFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/bank/file-settings',
    name: 'getFileSettings',
    summary: "Get how the bank's files are handled",
    needs: ['view_bank'],
    answer: fileSettingsSchema,
    run: ({ actor }) => getFileSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/file-settings',
    name: 'updateFileSettings',
    summary: "Change how the bank's files are handled",
    needs: ['manage_bank'],
    body: changeFileSettingsSchema,
    answer: fileSettingsSchema,
    run: ({ actor, body }) => changeFileSettings(actor, body),
  }),
];
