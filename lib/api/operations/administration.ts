import { z } from 'zod';
import { sandboxClockSchema, setSandboxClock } from '@/lib/bank/set-sandbox-clock';
import { clientViewSchema } from '@/lib/clients/client-view';
import { createAccount, createAccountSchema } from '@/lib/clients/create-account';
import { createClient, createClientSchema } from '@/lib/clients/create-client';
import { accountViewSchema, listAccounts, listAccountsSchema } from '@/lib/clients/list-accounts';
import { listClients } from '@/lib/clients/list-clients';
import { updateClient, updateClientSchema } from '@/lib/clients/update-client';
import { pageRequestSchema } from '@/lib/core/page';
import { json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const ADMINISTRATION = [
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
    query: pageRequestSchema,
    answer: pageOf(clientViewSchema),
    run: ({ actor, query }) => listClients(actor, query),
  }),
  json({
    method: 'PATCH',
    path: '/clients/{id}',
    summary: "Set which of a client's work needs a second person",
    body: updateClientSchema,
    answer: clientViewSchema,
    run: ({ actor, id, body }) => updateClient(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/accounts',
    summary: 'Add an account',
    body: createAccountSchema,
    status: 201,
    answer: createdSchema,
    run: ({ actor, body }) => createAccount(actor, body),
  }),
  json({
    method: 'GET',
    path: '/accounts',
    summary: 'List accounts',
    query: listAccountsSchema,
    answer: pageOf(accountViewSchema),
    run: ({ actor, query }) => listAccounts(actor, query),
  }),
  json({
    method: 'POST',
    path: '/sandbox/clock',
    summary: "Set a sandbox's clock, and run all that is due by then",
    body: sandboxClockSchema,
    answer: z.object({ now: z.iso.datetime() }),
    run: async ({ actor, body }) => {
      const now = new Date(body.now);
      await setSandboxClock(actor, now);
      return { now: now.toISOString() };
    },
  }),
];
