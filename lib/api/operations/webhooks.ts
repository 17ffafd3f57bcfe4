import { z } from 'zod';
import { deliveryDetailSchema, deliveryViewSchema } from '@/lib/webhooks/deliveries/delivery-view';
import { getDelivery } from '@/lib/webhooks/deliveries/get-delivery';
import { deliveryFilterSchema, listDeliveries } from '@/lib/webhooks/deliveries/list-deliveries';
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
import { endpointFilterSchema, listEndpoints } from '@/lib/webhooks/endpoints/list-endpoints';
import { rotateSecret, rotateSecretSchema } from '@/lib/webhooks/endpoints/rotate-secret';
import {
  allowedHostSchema,
  allowHost,
  allowHostSchema,
  listAllowedHosts,
  withdrawHost,
} from '@/lib/webhooks/guard/allowed-hosts';
import { json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const WEBHOOKS = [
  json({
    method: 'POST',
    path: '/webhook-endpoints',
    summary: 'Add a webhook endpoint, for a client or for the bank',
    body: createEndpointSchema,
    status: 201,
    answer: endpointWithSecretSchema,
    run: ({ actor, body }) => createEndpoint(actor, body),
  }),
  json({
    method: 'GET',
    path: '/webhook-endpoints',
    summary: 'List webhook endpoints',
    query: endpointFilterSchema,
    answer: pageOf(endpointViewSchema),
    run: ({ actor, query }) => listEndpoints(actor, query),
  }),
  json({
    method: 'GET',
    path: '/webhook-endpoints/{id}',
    summary: 'Get a webhook endpoint, without its secret',
    answer: endpointViewSchema,
    run: ({ actor, id }) => getEndpoint(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/webhook-endpoints/{id}',
    summary: "Change an endpoint's name, URL or events",
    body: editEndpointSchema,
    answer: endpointViewSchema,
    run: ({ actor, id, body }) => editEndpoint(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/webhook-endpoints/{id}',
    summary: 'Delete an endpoint, with its deliveries',
    answer: createdSchema,
    run: ({ actor, id }) => deleteEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/pause',
    summary: "Hold an endpoint's events until it is resumed",
    answer: endpointViewSchema,
    run: ({ actor, id }) => pauseEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/resume',
    summary: 'Resume a paused or disabled endpoint',
    answer: endpointViewSchema,
    run: ({ actor, id }) => resumeEndpoint(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/secret',
    summary: "Replace an endpoint's signing secret",
    body: rotateSecretSchema,
    answer: endpointWithSecretSchema,
    run: ({ actor, id, body }) => rotateSecret(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/test',
    summary: 'Send an endpoint a test event, which is tried once',
    status: 202,
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => sendTest(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-endpoints/{id}/resend',
    summary: 'Send again all that an endpoint has not taken',
    status: 202,
    answer: z.object({ count: z.int() }),
    run: ({ actor, id }) => resendUndelivered(actor, id),
  }),
  json({
    method: 'GET',
    path: '/webhook-endpoints/{id}/deliveries',
    summary: "List an endpoint's deliveries, newest first",
    query: deliveryFilterSchema,
    answer: pageOf(deliveryViewSchema),
    run: ({ actor, id, query }) => listDeliveries(actor, { ...query, endpointId: id }),
  }),
  json({
    method: 'GET',
    path: '/webhook-deliveries/{id}',
    summary: 'Get a delivery, with its body and attempts',
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => getDelivery(actor, id),
  }),
  json({
    method: 'POST',
    path: '/webhook-deliveries/{id}/resend',
    summary: 'Send a delivery again, under the same ID',
    status: 202,
    answer: deliveryDetailSchema,
    run: ({ actor, id }) => resendDelivery(actor, id),
  }),
  json({
    method: 'GET',
    path: '/bank/webhook-hosts',
    summary: 'List the hosts that endpoints may use without public HTTPS',
    answer: z.object({ data: z.array(allowedHostSchema) }),
    run: ({ actor }) => listAllowedHosts(actor),
  }),
  json({
    method: 'POST',
    path: '/bank/webhook-hosts',
    summary: "Allow a host for one client's endpoints, or for the bank's",
    body: allowHostSchema,
    status: 201,
    answer: allowedHostSchema,
    run: ({ actor, body }) => allowHost(actor, body),
  }),
  json({
    method: 'DELETE',
    path: '/bank/webhook-hosts/{id}',
    summary: 'Stop allowing a host',
    answer: allowedHostSchema,
    run: ({ actor, id }) => withdrawHost(actor, id),
  }),
];
