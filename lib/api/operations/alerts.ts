import { z } from 'zod';
import { alertViewSchema } from '@/lib/notifications/alert-view';
import { alertChangesSchema, changeAlertSettings } from '@/lib/notifications/change-alert-settings';
import { alertSettingsSchema, getAlertSettings } from '@/lib/notifications/get-alert-settings';
import { alertFilterSchema, countUnreadAlerts, listAlerts } from '@/lib/notifications/list-alerts';
import {
  getMail,
  listOutbox,
  mailDetailSchema,
  mailViewSchema,
  outboxFilterSchema,
  tallyOutbox,
} from '@/lib/notifications/list-outbox';
import { markAlertRead, markAlertsRead, markAlertsReadSchema } from '@/lib/notifications/mark-alerts-read';
import { A_SESSION } from '../needs';
import { json, list } from '../operation';
import { pageOf } from '../schemas';

export const ALERTS = [
  json({
    method: 'GET',
    path: '/alerts',
    name: 'listAlerts',
    summary: "List the signed-in person's alerts",
    needs: A_SESSION,
    query: alertFilterSchema,
    answer: pageOf(alertViewSchema),
    run: ({ actor, query }) => listAlerts(actor, query),
  }),
  json({
    method: 'GET',
    path: '/alerts/summary',
    name: 'summarizeAlerts',
    summary: "Count the signed-in person's unread alerts",
    needs: A_SESSION,
    answer: z.object({ unreadCount: z.int() }),
    run: async ({ actor }) => ({ unreadCount: await countUnreadAlerts(actor) }),
  }),
  json({
    method: 'POST',
    path: '/alerts/read',
    name: 'markAlertsRead',
    summary: "Mark all of the signed-in person's alerts as read",
    needs: A_SESSION,
    body: markAlertsReadSchema,
    answer: z.object({ count: z.int() }),
    run: ({ actor, body }) => markAlertsRead(actor, body),
  }),
  json({
    method: 'POST',
    path: '/alerts/{id}/read',
    name: 'markAlertRead',
    summary: 'Mark an alert as read',
    needs: A_SESSION,
    answer: alertViewSchema,
    run: ({ actor, id }) => markAlertRead(actor, id),
  }),
  json({
    method: 'GET',
    path: '/users/{id}/alert-settings',
    name: 'getAlertSettings',
    summary: 'Get which alerts a user receives',
    needs: "To be that user, their client's admin, or a bank operator, auditor or admin.",
    answer: alertSettingsSchema,
    run: ({ actor, id }) => getAlertSettings(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/users/{id}/alert-settings',
    name: 'updateAlertSettings',
    summary: 'Choose which alerts a user receives',
    needs: "To be that user, their client's admin, or a bank operator or admin.",
    body: alertChangesSchema,
    answer: alertSettingsSchema,
    run: ({ actor, id, body }) => changeAlertSettings(actor, id, body),
  }),
  list({
    path: '/emails',
    name: 'listEmails',
    summary: 'List alert emails, and what became of each',
    needs: ['manage_bank'],
    query: outboxFilterSchema,
    item: mailViewSchema,
    page: listOutbox,
    tally: tallyOutbox,
  }),
  json({
    method: 'GET',
    path: '/emails/{id}',
    name: 'getEmail',
    summary: 'Get an alert email, with its text and HTML',
    needs: ['manage_bank'],
    answer: mailDetailSchema,
    run: ({ actor, id }) => getMail(actor, id),
  }),
];
