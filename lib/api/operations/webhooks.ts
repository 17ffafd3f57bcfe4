import { z } from 'zod';
import { pageRequestSchema } from '@/lib/core/page';
import { deliveryDetailSchema, deliveryViewSchema } from '@/lib/webhooks/deliveries/delivery-view';
import { getDelivery } from '@/lib/webhooks/deliveries/get-delivery';
import {
  deliveryFilterSchema,
  listDeliveries,
  tallyDeliveries,
} from '@/lib/webhooks/deliveries/list-deliveries';
import { resendDelivery, resendUndelivered, sendTest } from '@/lib/webhooks/deliveries/request-delivery';
import {
  deleteEndpoint,
  pauseEndpoint,
  resumeEndpoint,
} from '@/lib/webhooks/endpoints/change-endpoint-state';
import { createEndpoint, createEndpointSchema } from '@/lib/webhooks/endpoints/create-endpoint';
import { editEndpoint, editEndpointSchema } from '@/lib/webhooks/endpoints/edit-endpoint';
import { endpointViewSchema, endpointWithSecretSchema } from '@/lib/webhooks/endpoints/endpoint-view';
import { getEndpoint } from '@/lib/webhooks/endpoints/get-endpoint';
import { endpointFilterSchema, listEndpoints, tallyEndpoints } from '@/lib/webhooks/endpoints/list-endpoints';
import { rotateSecret, rotateSecretSchema } from '@/lib/webhooks/endpoints/rotate-secret';
import {
  allowedHostSchema,
  allowHost,
  allowHostSchema,
  listAllowedHosts,
  withdrawHost,
} from '@/lib/webhooks/guard/allowed-hosts';
import { MANAGE_ACCESS, SEE_ACCESS } from '../needs';
import { json, list, shortList } from '../operation';
import { createdSchema } from '../schemas';

const ALL_ACCOUNTS = 'Also `view` on all accounts.';
const DIRECT = `${MANAGE_ACCESS} ${ALL_ACCOUNTS}`;
const READ_LOG = `${SEE_ACCESS} ${ALL_ACCOUNTS}`;

export const WEBHOOKS = [
  json({
    method: 'POST',
    path: '/webhook-endpoints',
    name: 'createWebhookEndpoint',
    summary: 'Add a webhook endpoint, for a client or for the bank',
    needs: DIRECT,
    body: createEndpointSchema,
    example: {
      name: 'Accounting system',
      url: 'https://example.com/webhooks',
      events: ['exceptions.opened'],
    },
    status: 201,
    answer: endpointWithSecretSchema,
    run: ({ actor, body }) => createEndpoint(actor, body),
  }),
  list({
    path: '/webhook-endpoints',
    name: 'listWebhookEndpoints',
    summary: 'List webhook endpoints',
    needs: SEE_ACCESS,
    query: endpointFilterSchema,
    item: endpointViewSchema,
    page: listEndpoints,
    tally: tallyEndpoints,
  }),
  json({
    method: 'GET',
    path: '/webhook-endpoints/{id}',
    name: 'getWebhookEndpoint',
    summary: 'Get a webhook endpoint, without its secret',
    needs: SEE_ACCESS,
    answer: endpointViewSchema,
    run: ({ actor, id }) => getEndpoint(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/webhook-endpoints/{id}',
    name: 'updateWebhookEndpoint',
    summary: "Change an endpoint's name, URL or events",
    needs: DIRECT,
    body: editEndpointSchema,
    answer: endpointViewSchema,
    run: ({ actor, id, body }) => editEndpoint(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/webhook-endpoints/{id}',
    name: 'deleteWebhookEndpoint',
    summary: 'Delete an endpoint, with its deliveries',
    needs: MANAGE_ACCESS,
    answer: createdSchema,
    run: ({ actor, id }) => deleteEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/pause',
    name: 'pauseWebhookEndpoint',
    summary: "Hold an endpoint's events until it is resumed",
    needs: MANAGE_ACCESS,
    answer: endpointViewSchema,
    run: ({ actor, id }) => pauseEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/resume',
    name: 'resumeWebhookEndpoint',
    summary: 'Resume a paused or disabled endpoint',
    needs: DIRECT,
    answer: endpointViewSchema,
    run: ({ actor, id }) => resumeEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/secret',
    name: 'rotateWebhookSecret',
    summary: "Replace an endpoint's signing secret",
    needs: DIRECT,
    body: rotateSecretSchema,
    answer: endpointWithSecretSchema,
    run: ({ actor, id, body }) => rotateSecret(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/test',
    name: 'testWebhookEndpoint',
    summary: 'Send an endpoint a test event, which is tried once',
    needs: DIRECT,
    status: 202,
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => sendTest(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/resend',
    name: 'resendUndeliveredWebhooks',
    summary: 'Send again all that an endpoint has not taken',
    needs: DIRECT,
    status: 202,
    answer: z.object({ count: z.int() }),
    run: ({ actor, id }) => resendUndelivered(actor, id),
  }),
  list({
    path: '/webhook-deliveries',
    name: 'listWebhookDeliveries',
    summary: "List an endpoint's deliveries, newest first",
    needs: READ_LOG,
    query: deliveryFilterSchema,
    item: deliveryViewSchema,
    page: listDeliveries,
    tally: tallyDeliveries,
  }),
  json({
    method: 'GET',
    path: '/webhook-deliveries/{id}',
    name: 'getWebhookDelivery',
    summary: 'Get a delivery, with its body and attempts',
    needs: READ_LOG,
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => getDelivery(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-deliveries/{id}/resend',
    name: 'resendWebhookDelivery',
    summary: 'Send a delivery again, under the same ID',
    needs: DIRECT,
    status: 202,
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => resendDelivery(actor, id),
  }),
  shortList({
    path: '/bank/webhook-hosts',
    name: 'listWebhookHosts',
    summary: 'List the hosts that endpoints may use without public HTTPS',
    needs: ['view_bank'],
    query: pageRequestSchema,
    item: allowedHostSchema,
    all: listAllowedHosts,
    keysOf: ({ host, id }) => [host, id],
  }),
  json({
    method: 'POST',
    path: '/bank/webhook-hosts',
    name: 'allowWebhookHost',
    summary: "Allow a host for one client's endpoints, or for the bank's",
    needs: ['manage_bank'],
    body: allowHostSchema,
    example: { host: 'core.example:8080' },
    status: 201,
    answer: allowedHostSchema,
    run: ({ actor, body }) => allowHost(actor, body),
  }),
  json({
    method: 'DELETE',
    path: '/bank/webhook-hosts/{id}',
    name: 'withdrawWebhookHost',
    summary: 'Stop allowing a host',
    needs: ['manage_bank'],
    answer: allowedHostSchema,
    run: ({ actor, id }) => withdrawHost(actor, id),
  }),
];
