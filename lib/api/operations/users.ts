import { z } from 'zod';
import { createApiKey, createApiKeySchema } from '@/lib/users/create-api-key';
import { inviteUser, inviteUserSchema } from '@/lib/users/invite-user';
import { json } from '../operation';
import { createdSchema } from '../schemas';

export const USERS = [
  json({
    method: 'POST',
    path: '/api-keys',
    summary: "Create an API key for a client's programs",
    body: createApiKeySchema,
    status: 201,
    answer: createdSchema.extend({ key: z.string().describe('Shown only this once.') }),
    run: ({ actor, body }) => createApiKey(actor, body),
  }),
  json({
    method: 'POST',
    path: '/users',
    summary: 'Invite a user',
    body: inviteUserSchema,
    status: 201,
    answer: createdSchema.extend({ setupUrl: z.string().describe('A one-time link to choose a password.') }),
    run: ({ actor, body }) => inviteUser(actor, body),
  }),
];
