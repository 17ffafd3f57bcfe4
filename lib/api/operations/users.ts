import { z } from 'zod';
import { apiKeyViewSchema } from '@/lib/users/api-key-view';
import { createApiKey, createApiKeySchema } from '@/lib/users/create-api-key';
import { disableUser } from '@/lib/users/disable-user';
import { editUser, editUserSchema } from '@/lib/users/edit-user';
import { enableUser } from '@/lib/users/enable-user';
import {
  choicesRequestSchema,
  entitlementChoices,
  entitlementChoicesSchema,
} from '@/lib/users/entitlement-choices';
import { exportAccessReview } from '@/lib/users/export-access-review';
import { getApiKey } from '@/lib/users/get-api-key';
import { getUser } from '@/lib/users/get-user';
import { invitationSchema, inviteUser, inviteUserSchema } from '@/lib/users/invite-user';
import { apiKeyFilterSchema, listApiKeys } from '@/lib/users/list-api-keys';
import { listUsers, userFilterSchema } from '@/lib/users/list-users';
import { resendInvitation } from '@/lib/users/resend-invitation';
import { passwordResetSchema, resetPassword } from '@/lib/users/reset-password';
import { resetSecondFactor } from '@/lib/users/reset-second-factor';
import {
  reviewAccess,
  reviewRequestSchema,
  reviewScopeSchema,
  sideReviewSchema,
} from '@/lib/users/review-access';
import { revokeApiKey } from '@/lib/users/revoke-api-key';
import { setEntitlements, setEntitlementsSchema } from '@/lib/users/set-entitlements';
import { unlockUser } from '@/lib/users/unlock-user';
import { userViewSchema } from '@/lib/users/user-view';
import { download, json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const USERS = [
  json({
    method: 'POST',
    path: '/users',
    summary: 'Invite a user',
    body: inviteUserSchema,
    status: 201,
    answer: invitationSchema,
    run: ({ actor, body }) => inviteUser(actor, body),
  }),
  json({
    method: 'GET',
    path: '/users',
    summary: 'List users',
    query: userFilterSchema,
    answer: pageOf(userViewSchema),
    run: ({ actor, query }) => listUsers(actor, query),
  }),
  json({
    method: 'GET',
    path: '/users/{id}',
    summary: 'Get a user',
    answer: userViewSchema,
    run: ({ actor, id }) => getUser(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/users/{id}',
    summary: "Change a user's name or role",
    body: editUserSchema,
    answer: userViewSchema,
    run: ({ actor, id, body }) => editUser(actor, id, body),
  }),
  json({
    method: 'PUT',
    path: '/users/{id}/entitlements',
    summary: "Set or copy a user's entitlements, leaving those that you do not hold",
    body: setEntitlementsSchema,
    answer: userViewSchema,
    run: ({ actor, id, body }) => setEntitlements(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/entitlement-choices',
    summary: "List what you may grant on a client's accounts",
    query: choicesRequestSchema,
    answer: entitlementChoicesSchema,
    run: ({ actor, query }) => entitlementChoices(actor, query),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/invitation',
    summary: 'Send an invitation again, with a new link',
    answer: invitationSchema,
    run: ({ actor, id }) => resendInvitation(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/disable',
    summary: 'Disable a user, and revoke the API keys that they made',
    answer: userViewSchema,
    run: ({ actor, id }) => disableUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/enable',
    summary: 'Enable a disabled user',
    answer: userViewSchema,
    run: ({ actor, id }) => enableUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/unlock',
    summary: 'End the lock-out of a user',
    answer: userViewSchema,
    run: ({ actor, id }) => unlockUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/password-reset',
    summary: 'Send a user a link to choose a new password',
    answer: passwordResetSchema,
    run: ({ actor, id }) => resetPassword(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/second-factor-reset',
    summary: "Forget a user's authenticator and recovery codes",
    answer: userViewSchema,
    run: ({ actor, id }) => resetSecondFactor(actor, id),
  }),
  json({
    method: 'POST',
    path: '/api-keys',
    summary: 'Create an API key, for a client or for the bank',
    body: createApiKeySchema,
    status: 201,
    answer: createdSchema.extend({ key: z.string().describe('Shown only this once.') }),
    run: ({ actor, body }) => createApiKey(actor, body),
  }),
  json({
    method: 'GET',
    path: '/api-keys',
    summary: 'List API keys',
    query: apiKeyFilterSchema,
    answer: pageOf(apiKeyViewSchema),
    run: ({ actor, query }) => listApiKeys(actor, query),
  }),
  json({
    method: 'GET',
    path: '/api-keys/{id}',
    summary: 'Get an API key, without its secret',
    answer: apiKeyViewSchema,
    run: ({ actor, id }) => getApiKey(actor, id),
  }),
  json({
    method: 'POST',
    path: '/api-keys/{id}/revoke',
    summary: 'Revoke an API key',
    answer: apiKeyViewSchema,
    run: ({ actor, id }) => revokeApiKey(actor, id),
  }),
  json({
    method: 'GET',
    path: '/reports/access-review',
    summary: 'Report who can do what, by client',
    query: reviewRequestSchema,
    answer: pageOf(sideReviewSchema),
    run: ({ actor, query }) => reviewAccess(actor, query),
  }),
  download({
    path: '/reports/access-review.csv',
    summary: 'Download the access review',
    query: reviewScopeSchema,
    run: ({ actor, query }) => exportAccessReview(actor, query),
  }),
];
