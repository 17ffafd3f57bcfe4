import { BANK_ADMIN, ITS_HOLDER, MANAGERS, SIGNED_IN } from '../callers';

const CHOICES = { choices: [{ kind: 'all_clear', email: true }] };

export const api = [
  ['GET /alerts', SIGNED_IN],
  ['GET /alerts/summary', SIGNED_IN],
  ['POST /alerts/read', SIGNED_IN],
  ['POST /alerts/{alert}/read', ITS_HOLDER],
  ['GET /users/{self}/alert-settings', SIGNED_IN],
  ['GET /users/{colleague}/alert-settings', [...MANAGERS, 'auditor']],
  ['PATCH /users/{colleague}/alert-settings', MANAGERS, CHOICES],
  // Mail can hold a link that signs its reader in, so not even an auditor reads it.
  ['GET /emails', BANK_ADMIN],
  ['GET /emails/{mail}', BANK_ADMIN],
];

export const pages = [
  ['/alerts', SIGNED_IN],
  ['/alerts/settings', SIGNED_IN],
  ['/outbox', BANK_ADMIN],
  ['/outbox/{mail}', BANK_ADMIN],
];
