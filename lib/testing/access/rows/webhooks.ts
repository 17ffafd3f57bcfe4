import { db } from '@/lib/db/client';
import { ALL_MANAGERS, BANK_ADMIN, BANK_READERS, MANAGERS } from '../callers';

const WATCHERS = [...MANAGERS, 'auditor'];
const BANK_WATCHERS = [...BANK_ADMIN, 'auditor'];
const ENDPOINT = { name: 'Another', url: 'http://127.0.0.1/hooks', events: ['exceptions.opened'] };
const paused = { arrange: () => db().webhookEndpoint.updateMany({ data: { state: 'paused' } }) };

function rowsFor(endpoint, delivery, watchers, managers) {
  return [
    [`GET /webhook-endpoints/${endpoint}`, watchers],
    [`PATCH /webhook-endpoints/${endpoint}`, managers, ENDPOINT],
    [`DELETE /webhook-endpoints/${endpoint}`, managers],
    [`POST /webhook-endpoints/${endpoint}/pause`, managers],
    [`POST /webhook-endpoints/${endpoint}/resume`, managers, undefined, paused],
    [`POST /webhook-endpoints/${endpoint}/secret`, managers, {}],
    [`POST /webhook-endpoints/${endpoint}/test`, managers],
    [`POST /webhook-endpoints/${endpoint}/resend`, managers],
    [`GET /webhook-deliveries?endpointId=${endpoint}`, watchers],
    [`GET /webhook-deliveries/${delivery}`, watchers],
    [`POST /webhook-deliveries/${delivery}/resend`, managers],
  ];
}

export const api = [
  ['GET /webhook-endpoints', [...ALL_MANAGERS, 'auditor']],
  ['POST /webhook-endpoints', MANAGERS, { ...ENDPOINT, clientId: '{client}' }],
  ...rowsFor('{endpoint}', '{delivery}', WATCHERS, MANAGERS),
  ...rowsFor('{bankEndpoint}', '{bankDelivery}', BANK_WATCHERS, BANK_ADMIN),
  ['GET /bank/webhook-hosts', BANK_READERS],
  ['POST /bank/webhook-hosts', BANK_ADMIN, { host: '127.0.0.1:8080' }],
  ['DELETE /bank/webhook-hosts/{webhookHost}', BANK_ADMIN],
];

export const pages = [
  ['/webhooks', [...ALL_MANAGERS, 'auditor']],
  ['/webhooks/{endpoint}', WATCHERS],
  ['/webhooks/{bankEndpoint}', BANK_WATCHERS],
  ['/webhooks/deliveries/{delivery}', WATCHERS],
  ['/settings/webhooks', BANK_READERS],
];
