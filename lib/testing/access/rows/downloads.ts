import { STANDARD_EXTRACT } from '@/lib/formats/extract/definition';
import { db } from '@/lib/db/client';
import { ALL_READERS, MANAGERS, READERS, WORKERS } from '../callers';

const LAYOUT = { name: 'Another', definition: STANDARD_EXTRACT };
const SUBJECT = { kind: 'export', id: 'arp-paid' };
const paused = { arrange: () => db().schedule.updateMany({ data: { state: 'paused' } }) };

export const api = [
  ['GET /extract-layouts?clientId={client}', READERS],
  ['POST /extract-layouts', WORKERS, { ...LAYOUT, clientId: '{client}' }],
  ['GET /extract-layouts/{extractLayout}', READERS],
  ['PUT /extract-layouts/{extractLayout}', WORKERS, LAYOUT],
  ['DELETE /extract-layouts/{extractLayout}', WORKERS],
  ['POST /extracts', WORKERS, { clientId: '{client}' }],
  ['GET /extracts/summary?clientId={client}', READERS],
  ['GET /extracts/backed-out?clientId={client}', READERS],

  ['GET /downloads', ALL_READERS],
  ['GET /downloads/{download}', READERS],
  ['GET /downloads/{download}/content', READERS],

  ['GET /schedules', ALL_READERS],
  ['POST /schedules', WORKERS, { account: '{account}', frequency: 'weekly', subject: SUBJECT }],
  ['GET /schedules/{schedule}', READERS],
  ['POST /schedules/{schedule}/run', WORKERS],
  ['POST /schedules/{schedule}/pause', MANAGERS],
  ['POST /schedules/{schedule}/resume', MANAGERS, undefined, paused],
  ['DELETE /schedules/{schedule}', MANAGERS],
];

export const pages = [
  ['/downloads', ALL_READERS],
  ['/downloads/schedules', ALL_READERS],
  ['/exports/paid-items', ALL_READERS],
  ['/exports/paid-items/layouts/new?clientId={client}', WORKERS],
  ['/exports/paid-items/layouts/{extractLayout}', WORKERS],
];
