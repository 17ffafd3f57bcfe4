import { clientViewSchema } from '@/lib/clients/client-view';
import { closeClient, previewClientClosure, reopenClient } from '@/lib/clients/closing/close-client';
import { closureViewSchema } from '@/lib/clients/closing/closure-view';
import { createClient, createClientSchema } from '@/lib/clients/create-client';
import { getClient } from '@/lib/clients/get-client';
import { clientFilterSchema, clientSummarySchema, listClients } from '@/lib/clients/list-clients';
import { acceptTrial, acceptTrialSchema } from '@/lib/clients/onboarding/accept-trial';
import { chooseFileFormat, fileFormatSchema } from '@/lib/clients/onboarding/choose-file-format';
import { getOnboarding, onboardingSchema } from '@/lib/clients/onboarding/get-onboarding';
import { updateClient, updateClientSchema } from '@/lib/clients/update-client';
import { json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const CLIENTS = [
  json({
    method: 'POST',
    path: '/clients',
    summary: 'Add a client',
    body: createClientSchema,
    status: 201,
    answer: createdSchema,
    run: ({ actor, body }) => createClient(actor, body),
  }),
  json({
    method: 'GET',
    path: '/clients',
    summary: 'List clients',
    query: clientFilterSchema,
    answer: pageOf(clientSummarySchema),
    run: ({ actor, query }) => listClients(actor, query),
  }),
  json({
    method: 'GET',
    path: '/clients/{id}',
    summary: 'Get a client',
    answer: clientViewSchema,
    run: ({ actor, id }) => getClient(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/clients/{id}',
    summary: 'Rename a client, or set which of its work needs a second person',
    body: updateClientSchema,
    answer: clientViewSchema,
    run: ({ actor, id, body }) => updateClient(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/clients/{id}/closure',
    summary: 'Show what closing a client would do',
    answer: closureViewSchema,
    run: ({ actor, id }) => previewClientClosure(actor, id),
  }),
  json({
    method: 'POST',
    path: '/clients/{id}/closure',
    summary: 'Close a client and its accounts',
    answer: closureViewSchema,
    run: ({ actor, id }) => closeClient(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/clients/{id}/closure',
    summary: 'Reopen a client, leaving its accounts closed',
    answer: clientViewSchema,
    run: ({ actor, id }) => reopenClient(actor, id),
  }),
  json({
    method: 'GET',
    path: '/clients/{id}/onboarding',
    summary: "Show how far a client's onboarding has come",
    answer: onboardingSchema,
    run: ({ actor, id }) => getOnboarding(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/clients/{id}/file-format',
    summary: "Choose the layout or mapping of a client's files",
    body: fileFormatSchema,
    answer: onboardingSchema,
    run: ({ actor, id, body }) => chooseFileFormat(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/clients/{id}/trial',
    summary: "Record a draft's trial as the client's trial upload",
    body: acceptTrialSchema,
    answer: onboardingSchema,
    run: ({ actor, id, body }) => acceptTrial(actor, id, body),
  }),
];
