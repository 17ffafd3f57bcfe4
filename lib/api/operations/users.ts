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
import { apiKeyFilterSchema, listApiKeys, tallyApiKeys } from '@/lib/users/list-api-keys';
import { listUsers, tallyUsers, userFilterSchema } from '@/lib/users/list-users';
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
import { CSV } from '../media-types';
import { MANAGE_ACCESS, SEE_ACCESS } from '../needs';
import { download, json, list } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const USERS = [
  json({
    method: 'POST',
    path: '/users',
    name: 'inviteUser',
    summary: 'Invite a user',
    needs: MANAGE_ACCESS,
    body: inviteUserSchema,
    status: 201,
    answer: invitationSchema,
    run: ({ actor, body }) => inviteUser(actor, body),
  }),
  list({
    path: '/users',
    name: 'listUsers',
    summary: 'List users',
    needs: SEE_ACCESS,
    query: userFilterSchema,
    item: userViewSchema,
    page: listUsers,
    tally: tallyUsers,
  }),
  json({
    method: 'GET',
    path: '/users/{id}',
    name: 'getUser',
    summary: 'Get a user',
    needs: SEE_ACCESS,
    answer: userViewSchema,
    run: ({ actor, id }) => getUser(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/users/{id}',
    name: 'updateUser',
    summary: "Change a user's name or role",
    needs: MANAGE_ACCESS,
    body: editUserSchema,
    answer: userViewSchema,
    run: ({ actor, id, body }) => editUser(actor, id, body),
  }),
  json({
    method: 'PUT',
    path: '/users/{id}/entitlements',
    name: 'setEntitlements',
    summary: "Set or copy a user's entitlements, leaving those that you do not hold",
    needs: MANAGE_ACCESS,
    body: setEntitlementsSchema,
    answer: userViewSchema,
    run: ({ actor, id, body }) => setEntitlements(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/entitlement-choices',
    name: 'listEntitlementChoices',
    summary: "List what you may grant on a client's accounts",
    needs: ['manage_client_access'],
    query: choicesRequestSchema,
    answer: entitlementChoicesSchema,
    run: ({ actor, query }) => entitlementChoices(actor, query),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/invitation',
    name: 'resendInvitation',
    summary: 'Send an invitation again, with a new link',
    needs: MANAGE_ACCESS,
    answer: invitationSchema,
    run: ({ actor, id }) => resendInvitation(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/disable',
    name: 'disableUser',
    summary: 'Disable a user, and revoke the API keys that they made',
    needs: MANAGE_ACCESS,
    answer: userViewSchema,
    run: ({ actor, id }) => disableUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/enable',
    name: 'enableUser',
    summary: 'Enable a disabled user',
    needs: MANAGE_ACCESS,
    answer: userViewSchema,
    run: ({ actor, id }) => enableUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/unlock',
    name: 'unlockUser',
    summary: 'End the lock-out of a user',
    needs: MANAGE_ACCESS,
    answer: userViewSchema,
    run: ({ actor, id }) => unlockUser(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/password-reset',
    name: 'resetPassword',
    summary: 'Send a user a link to choose a new password',
    needs: MANAGE_ACCESS,
    answer: passwordResetSchema,
    run: ({ actor, id }) => resetPassword(actor, id),
  }),
  json({
    method: 'POST',
    path: '/users/{id}/second-factor-reset',
    name: 'resetSecondFactor',
    summary: "Forget a user's authenticator and recovery codes",
    needs: MANAGE_ACCESS,
    answer: userViewSchema,
    run: ({ actor, id }) => resetSecondFactor(actor, id),
  }),
  json({
    method: 'POST',
    path: '/api-keys',
    name: 'createApiKey',
    summary: 'Create an API key, for a client or for the bank',
    needs: MANAGE_ACCESS,
    body: createApiKeySchema,
    status: 201,
    answer: createdSchema.extend({ key: z.string().describe('Shown only this once.') }),
    run: ({ actor, body }) => createApiKey(actor, body),
  }),
  list({
    path: '/api-keys',
    name: 'listApiKeys',
    summary: 'List API keys',
    needs: SEE_ACCESS,
    query: apiKeyFilterSchema,
    item: apiKeyViewSchema,
    page: listApiKeys,
    tally: tallyApiKeys,
  }),
  json({
    method: 'GET',
    path: '/api-keys/{id}',
    name: 'getApiKey',
    summary: 'Get an API key, without its secret',
    needs: SEE_ACCESS,
    answer: apiKeyViewSchema,
    run: ({ actor, id }) => getApiKey(actor, id),
  }),
  json({
    method: 'POST',
    path: '/api-keys/{id}/revoke',
    name: 'revokeApiKey',
    summary: 'Revoke an API key',
    needs: MANAGE_ACCESS,
    answer: apiKeyViewSchema,
    run: ({ actor, id }) => revokeApiKey(actor, id),
  }),
  json({
    method: 'GET',
    path: '/reports/access-review',
    name: 'getAccessReview',
    summary: 'Report who can do what, by client',
    needs: SEE_ACCESS,
    query: reviewRequestSchema,
    answer: pageOf(sideReviewSchema),
    run: ({ actor, query }) => reviewAccess(actor, query),
  }),
  download({
    path: '/reports/access-review.csv',
    name: 'downloadAccessReview',
    summary: 'Download the access review',
    needs: SEE_ACCESS,
    mediaTypes: CSV,
    query: reviewScopeSchema,
    run: ({ actor, query }) => exportAccessReview(actor, query),
  }),
];
