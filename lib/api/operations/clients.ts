import { clientViewSchema } from '@/lib/clients/client-view';
import { closeClient, previewClientClosure, reopenClient } from '@/lib/clients/closing/close-client';
import { closureViewSchema } from '@/lib/clients/closing/closure-view';
import { createClient, createClientSchema } from '@/lib/clients/create-client';
import { getClient } from '@/lib/clients/get-client';
import {
  clientFilterSchema,
  clientSummarySchema,
  countClients,
  listClients,
} from '@/lib/clients/list-clients';
import { acceptTrial, acceptTrialSchema } from '@/lib/clients/onboarding/accept-trial';
import { chooseFileFormat, fileFormatSchema } from '@/lib/clients/onboarding/choose-file-format';
import { getOnboarding, onboardingSchema } from '@/lib/clients/onboarding/get-onboarding';
import { updateClient, updateClientSchema } from '@/lib/clients/update-client';
import { json, list } from '../operation';
import { createdSchema } from '../schemas';

export const CLIENTS = [
  json({
    method: 'POST',
    path: '/clients',
    name: 'createClient',
    summary: 'Add a client',
    needs: ['manage_clients'],
    body: createClientSchema,
    status: 201,
    answer: createdSchema,
    run: ({ actor, body }) => createClient(actor, body),
  }),
  list({
    path: '/clients',
    name: 'listClients',
    summary: 'List clients',
    needs: ['view_bank'],
    query: clientFilterSchema,
    item: clientSummarySchema,
    page: listClients,
    tally: countClients,
  }),
  json({
    method: 'GET',
    path: '/clients/{id}',
    name: 'getClient',
    summary: 'Get a client',
    needs: ['view'],
    answer: clientViewSchema,
    run: ({ actor, id }) => getClient(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/clients/{id}',
    name: 'updateClient',
    summary: 'Rename a client, or set which of its work needs a second person',
    needs: ['manage_clients'],
    body: updateClientSchema,
    answer: clientViewSchema,
    run: ({ actor, id, body }) => updateClient(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/clients/{id}/closure',
    name: 'previewClientClosure',
    summary: 'Show what closing a client would do',
    needs: ['view_bank'],
    answer: closureViewSchema,
    run: ({ actor, id }) => previewClientClosure(actor, id),
  }),
  json({
    method: 'POST',
    path: '/clients/{id}/closure',
    name: 'closeClient',
    summary: 'Close a client and its accounts',
    needs: ['manage_clients'],
    answer: closureViewSchema,
    run: ({ actor, id }) => closeClient(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/clients/{id}/closure',
    name: 'reopenClient',
    summary: 'Reopen a client, leaving its accounts closed',
    needs: ['manage_clients'],
    answer: clientViewSchema,
    run: ({ actor, id }) => reopenClient(actor, id),
  }),
  json({
    method: 'GET',
    path: '/clients/{id}/onboarding',
    name: 'getOnboarding',
    summary: "Show how far a client's onboarding has come",
    needs: ['view_bank'],
    answer: onboardingSchema,
    run: ({ actor, id }) => getOnboarding(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/clients/{id}/file-format',
    name: 'setClientFileFormat',
    summary: "Choose the layout or mapping of a client's files",
    needs: ['manage_clients'],
    body: fileFormatSchema,
    answer: onboardingSchema,
    run: ({ actor, id, body }) => chooseFileFormat(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/clients/{id}/trial',
    name: 'acceptClientTrial',
    summary: "Record a draft's trial as the client's trial upload",
    needs: ['manage_clients'],
    body: acceptTrialSchema,
    answer: onboardingSchema,
    run: ({ actor, id, body }) => acceptTrial(actor, id, body),
  }),
];
