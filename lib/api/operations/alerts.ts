import { z } from 'zod';
import { alertViewSchema } from '@/lib/notifications/alert-view';
import { alertChangesSchema, changeAlertSettings } from '@/lib/notifications/change-alert-settings';
import { alertSettingsSchema, getAlertSettings } from '@/lib/notifications/get-alert-settings';
import { alertFilterSchema, listAlerts } from '@/lib/notifications/list-alerts';
import {
  getMail,
  listOutbox,
  mailDetailSchema,
  mailViewSchema,
  outboxFilterSchema,
} from '@/lib/notifications/list-outbox';
import { markAlertRead, markAlertsRead, markAlertsReadSchema } from '@/lib/notifications/mark-alerts-read';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const ALERTS = [
  json({
    method: 'GET',
    path: '/alerts',
    summary: "List the signed-in person's alerts",
    query: alertFilterSchema,
    answer: pageOf(alertViewSchema),
    run: ({ actor, query }) => listAlerts(actor, query),
  }),
  json({
    method: 'POST',
    path: '/alerts/read',
    summary: "Mark all of the signed-in person's alerts as read",
    body: markAlertsReadSchema,
    answer: z.object({ count: z.int() }),
    run: ({ actor, body }) => markAlertsRead(actor, body),
  }),
  json({
    method: 'POST',
    path: '/alerts/{id}/read',
    summary: 'Mark an alert as read',
    answer: alertViewSchema,
    run: ({ actor, id }) => markAlertRead(actor, id),
  }),
  json({
    method: 'GET',
    path: '/users/{id}/alert-settings',
    summary: 'Get which alerts a user receives',
    answer: alertSettingsSchema,
    run: ({ actor, id }) => getAlertSettings(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/users/{id}/alert-settings',
    summary: 'Choose which alerts a user receives',
    body: alertChangesSchema,
    answer: alertSettingsSchema,
    run: ({ actor, id, body }) => changeAlertSettings(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/outbox',
    summary: 'List alert emails, and what became of each',
    query: outboxFilterSchema,
    answer: pageOf(mailViewSchema),
    run: ({ actor, query }) => listOutbox(actor, query),
  }),
  json({
    method: 'GET',
    path: '/outbox/{id}',
    summary: 'Get an alert email, with its text and HTML',
    answer: mailDetailSchema,
    run: ({ actor, id }) => getMail(actor, id),
  }),
];
