import { z } from 'zod';
import { idSchema } from '@/lib/core/inputs';
import { pageRequestSchema } from '@/lib/core/page';
import { downloadViewSchema } from '@/lib/downloads/download-view';
import { getDownload, readDownload } from '@/lib/downloads/get-download';
import { downloadFilterSchema, listDownloads } from '@/lib/downloads/list-downloads';
import { exportFilterSchema } from '@/lib/exports/export-scope';
import { deleteExtractLayout } from '@/lib/exports/paid-extract/delete-layout';
import { getExtractLayout, listExtractLayouts } from '@/lib/exports/paid-extract/find-layouts';
import { extractLayoutSchema } from '@/lib/exports/paid-extract/layout-view';
import { backedOutSchema, listBackedOutItems } from '@/lib/exports/paid-extract/list-backed-out';
import {
  extractOrderSchema,
  extractQuerySchema,
  orderExtract,
  tallyExtract,
} from '@/lib/exports/paid-extract/order-extract';
import {
  createExtractLayout,
  createLayoutSchema,
  layoutContentSchema,
  updateExtractLayout,
} from '@/lib/exports/paid-extract/save-layout';
import { deleteSchedule, pauseSchedule, resumeSchedule } from '@/lib/schedules/change-schedule';
import { createSchedule, createScheduleSchema } from '@/lib/schedules/create-schedule';
import { getSchedule, listSchedules, scheduleFilterSchema } from '@/lib/schedules/list-schedules';
import { runScheduleNow } from '@/lib/schedules/run-schedule-now';
import { scheduleViewSchema } from '@/lib/schedules/schedule-view';
import { download, json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const DOWNLOADS = [
  json({
    method: 'GET',
    path: '/extract-layouts',
    summary: "List a client's extract layouts, which always fit on one page",
    query: pageRequestSchema.extend({ clientId: idSchema.optional() }),
    answer: pageOf(extractLayoutSchema),
    run: async ({ actor, query }) => ({
      data: await listExtractLayouts(actor, query.clientId),
      nextCursor: null,
      previousCursor: null,
    }),
  }),
  json({
    method: 'POST',
    path: '/extract-layouts',
    summary: 'Add an extract layout',
    body: createLayoutSchema,
    status: 201,
    answer: extractLayoutSchema,
    run: ({ actor, body }) => createExtractLayout(actor, body),
  }),
  json({
    method: 'GET',
    path: '/extract-layouts/{id}',
    summary: 'Get an extract layout',
    answer: extractLayoutSchema,
    run: ({ actor, id }) => getExtractLayout(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/extract-layouts/{id}',
    summary: 'Change an extract layout',
    body: layoutContentSchema,
    answer: extractLayoutSchema,
    run: ({ actor, id, body }) => updateExtractLayout(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/extract-layouts/{id}',
    summary: 'Delete an extract layout that no schedule uses',
    answer: createdSchema,
    run: ({ actor, id }) => deleteExtractLayout(actor, id),
  }),
  json({
    method: 'POST',
    path: '/extracts',
    summary: 'Make a paid items extract, and mark its items as extracted',
    body: extractOrderSchema,
    status: 201,
    answer: downloadViewSchema,
    run: ({ actor, body }) => orderExtract(actor, body),
  }),
  json({
    method: 'GET',
    path: '/extracts/summary',
    summary: 'Count and total what an extract would hold',
    query: extractQuerySchema,
    answer: z.object({ count: z.int(), totalCents: z.int() }),
    run: ({ actor, query }) => tallyExtract(actor, query),
  }),
  json({
    method: 'GET',
    path: '/extracts/backed-out',
    summary: 'List the items that were backed out after an extract held them',
    query: exportFilterSchema,
    answer: backedOutSchema,
    run: ({ actor, query }) => listBackedOutItems(actor, query),
  }),
  json({
    method: 'GET',
    path: '/downloads',
    summary: 'List extracts and scheduled files',
    query: downloadFilterSchema,
    answer: pageOf(downloadViewSchema),
    run: ({ actor, query }) => listDownloads(actor, query),
  }),
  json({
    method: 'GET',
    path: '/downloads/{id}',
    summary: 'Get the state of one',
    answer: downloadViewSchema,
    run: ({ actor, id }) => getDownload(actor, id),
  }),
  download({
    path: '/downloads/{id}/content',
    summary: 'Download one, unchanged however often',
    run: ({ actor, id }) => readDownload(actor, id),
  }),
  json({
    method: 'GET',
    path: '/schedules',
    summary: 'List schedules',
    query: scheduleFilterSchema,
    answer: pageOf(scheduleViewSchema),
    run: ({ actor, query }) => listSchedules(actor, query),
  }),
  json({
    method: 'POST',
    path: '/schedules',
    summary: 'Schedule a report, an export or an extract',
    body: createScheduleSchema,
    status: 201,
    answer: scheduleViewSchema,
    run: ({ actor, body }) => createSchedule(actor, body),
  }),
  json({
    method: 'GET',
    path: '/schedules/{id}',
    summary: 'Get a schedule',
    answer: scheduleViewSchema,
    run: ({ actor, id }) => getSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/pause',
    summary: 'Pause a schedule',
    answer: scheduleViewSchema,
    run: ({ actor, id }) => pauseSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/resume',
    summary: 'Resume a paused schedule, or take over a stopped one',
    answer: scheduleViewSchema,
    run: ({ actor, id }) => resumeSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/run',
    summary: 'Queue a file for its latest complete period',
    status: 202,
    answer: downloadViewSchema,
    run: ({ actor, id }) => runScheduleNow(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/schedules/{id}',
    summary: 'Delete a schedule',
    answer: createdSchema,
    run: ({ actor, id }) => deleteSchedule(actor, id),
  }),
];
