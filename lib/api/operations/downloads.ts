import { tallySchema } from '@/lib/checks/tally-schema';
import { idSchema } from '@/lib/core/inputs';
import { pageRequestSchema } from '@/lib/core/page';
import { downloadViewSchema } from '@/lib/downloads/download-view';
import { getDownload, readDownload } from '@/lib/downloads/get-download';
import { countDownloads, downloadFilterSchema, listDownloads } from '@/lib/downloads/list-downloads';
import { deleteExtractLayout } from '@/lib/exports/paid-extract/delete-layout';
import { getExtractLayout, listExtractLayouts } from '@/lib/exports/paid-extract/find-layouts';
import { extractLayoutSchema, STANDARD_LAYOUT_ID } from '@/lib/exports/paid-extract/layout-view';
import {
  backedOutFilterSchema,
  backedOutItemSchema,
  countBackedOutItems,
  listBackedOutItems,
} from '@/lib/exports/paid-extract/list-backed-out';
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
import {
  countSchedules,
  getSchedule,
  listSchedules,
  scheduleFilterSchema,
} from '@/lib/schedules/list-schedules';
import { runScheduleNow } from '@/lib/schedules/run-schedule-now';
import { scheduleViewSchema } from '@/lib/schedules/schedule-view';
import { ANY_MADE_FILE } from '../media-types';
import { download, json, list, shortList } from '../operation';
import { createdSchema } from '../schemas';

const ORDER = '`run_reports`. An auditor only reads.';
const CHANGE_SCHEDULE = "To be the schedule's owner, its client's admin, or a bank operator or admin.";

export const DOWNLOADS = [
  shortList({
    path: '/extract-layouts',
    name: 'listExtractLayouts',
    summary: "List a client's extract layouts",
    needs: ['run_reports'],
    query: pageRequestSchema.extend({ clientId: idSchema.optional() }),
    item: extractLayoutSchema,
    all: (actor, { clientId }) => listExtractLayouts(actor, clientId),
    keysOf: ({ id, name }) => [id === STANDARD_LAYOUT_ID ? 0 : 1, name, id],
  }),
  json({
    method: 'POST',
    path: '/extract-layouts',
    name: 'createExtractLayout',
    summary: 'Add an extract layout',
    needs: ORDER,
    body: createLayoutSchema,
    status: 201,
    answer: extractLayoutSchema,
    run: ({ actor, body }) => createExtractLayout(actor, body),
  }),
  json({
    method: 'GET',
    path: '/extract-layouts/{id}',
    name: 'getExtractLayout',
    summary: 'Get an extract layout',
    needs: ['run_reports'],
    answer: extractLayoutSchema,
    run: ({ actor, id }) => getExtractLayout(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/extract-layouts/{id}',
    name: 'updateExtractLayout',
    summary: 'Change an extract layout',
    needs: ORDER,
    body: layoutContentSchema,
    answer: extractLayoutSchema,
    run: ({ actor, id, body }) => updateExtractLayout(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/extract-layouts/{id}',
    name: 'deleteExtractLayout',
    summary: 'Delete an extract layout that no schedule uses',
    needs: ORDER,
    answer: createdSchema,
    run: ({ actor, id }) => deleteExtractLayout(actor, id),
  }),
  json({
    method: 'POST',
    path: '/extracts',
    name: 'createExtract',
    summary: 'Make a paid items extract, and mark its items as extracted',
    needs: ORDER,
    body: extractOrderSchema,
    status: 201,
    answer: downloadViewSchema,
    run: ({ actor, body }) => orderExtract(actor, body),
  }),
  json({
    method: 'GET',
    path: '/extracts/summary',
    name: 'summarizeExtract',
    summary: 'Count and total what an extract would hold',
    needs: ['run_reports'],
    query: extractQuerySchema,
    answer: tallySchema,
    run: ({ actor, query }) => tallyExtract(actor, query),
  }),
  list({
    path: '/extracts/backed-out',
    name: 'listBackedOutItems',
    summary: 'List the items that were backed out after an extract held them',
    needs: ['run_reports'],
    query: backedOutFilterSchema,
    item: backedOutItemSchema,
    page: listBackedOutItems,
    tally: countBackedOutItems,
  }),
  list({
    path: '/downloads',
    name: 'listDownloads',
    summary: 'List extracts and scheduled files',
    needs: ['run_reports'],
    query: downloadFilterSchema,
    item: downloadViewSchema,
    page: listDownloads,
    tally: countDownloads,
  }),
  json({
    method: 'GET',
    path: '/downloads/{id}',
    name: 'getDownload',
    summary: 'Get the state of an extract or a scheduled file',
    needs: ['run_reports'],
    answer: downloadViewSchema,
    run: ({ actor, id }) => getDownload(actor, id),
  }),
  download({
    path: '/downloads/{id}/content',
    name: 'getDownloadContent',
    summary: 'Download an extract or a scheduled file, unchanged however often',
    needs: ['run_reports'],
    mediaTypes: ANY_MADE_FILE,
    run: ({ actor, id }) => readDownload(actor, id),
  }),
  list({
    path: '/schedules',
    name: 'listSchedules',
    summary: 'List schedules',
    needs: ['run_reports'],
    query: scheduleFilterSchema,
    item: scheduleViewSchema,
    page: listSchedules,
    tally: countSchedules,
  }),
  json({
    method: 'POST',
    path: '/schedules',
    name: 'createSchedule',
    summary: 'Schedule a report, an export or an extract',
    needs: ORDER,
    body: createScheduleSchema,
    status: 201,
    answer: scheduleViewSchema,
    run: ({ actor, body }) => createSchedule(actor, body),
  }),
  json({
    method: 'GET',
    path: '/schedules/{id}',
    name: 'getSchedule',
    summary: 'Get a schedule',
    needs: ['run_reports'],
    answer: scheduleViewSchema,
    run: ({ actor, id }) => getSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/pause',
    name: 'pauseSchedule',
    summary: 'Pause a schedule',
    needs: CHANGE_SCHEDULE,
    answer: scheduleViewSchema,
    run: ({ actor, id }) => pauseSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/resume',
    name: 'resumeSchedule',
    summary: 'Resume a paused schedule, or take over a stopped one',
    needs: CHANGE_SCHEDULE,
    answer: scheduleViewSchema,
    run: ({ actor, id }) => resumeSchedule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/schedules/{id}/run',
    name: 'runSchedule',
    summary: 'Queue a file for its latest complete period',
    needs: ORDER,
    status: 202,
    answer: downloadViewSchema,
    run: ({ actor, id }) => runScheduleNow(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/schedules/{id}',
    name: 'deleteSchedule',
    summary: 'Delete a schedule',
    needs: CHANGE_SCHEDULE,
    answer: createdSchema,
    run: ({ actor, id }) => deleteSchedule(actor, id),
  }),
];
