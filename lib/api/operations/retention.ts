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
    name: 'getRetention',
    summary: 'Get how long history is shown, and images and files are kept',
    needs: ['view_bank'],
    answer: retentionSchema,
    run: ({ actor }) => getRetention(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/retention',
    name: 'updateRetention',
    summary: 'Change retention. Purging cannot be undone',
    needs: ['manage_bank'],
    body: changeRetentionSchema,
    answer: retentionSchema,
    run: ({ actor, body }) => changeRetention(actor, body),
  }),
];
