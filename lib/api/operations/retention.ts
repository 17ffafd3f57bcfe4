import {
  changeRetention,
  changeRetentionSchema,
  getRetention,
  retentionSchema,
} from '@/lib/retention/retention-settings';
import { json, type Operation } from '../operation';

export const RETENTION: Operation[] = [
  json({
    method: 'GET',
    path: '/bank/retention',
    summary: 'Get how long history is shown, and images and files are kept',
    answer: retentionSchema,
    run: ({ actor }) => getRetention(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/retention',
    summary: 'Change retention. Purging cannot be undone',
    body: changeRetentionSchema,
    answer: retentionSchema,
    run: ({ actor, body }) => changeRetention(actor, body),
  }),
];
