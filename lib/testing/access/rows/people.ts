import { db } from '@/lib/db/client';
import { ALLOWANCES, takeAttempt } from '@/lib/sign-in/attempts';
import { ALL_MANAGERS, BANK_ADMIN, MANAGERS } from '../callers';
import { enrol } from '../people';

const OVERSEERS = [...MANAGERS, 'auditor'];
const ALL_OVERSEERS = [...ALL_MANAGERS, 'auditor'];
const STAFF_OVERSEERS = [...BANK_ADMIN, 'auditor'];
const PERSON = { name: 'New', email: 'new@example.com' };

const colleagueWith = (data) => ({
  arrange: ({ people }) => db().user.updateMany({ where: { id: people.colleague.id }, data }),
});
const INVITED = colleagueWith({ passwordHash: null, lastSignInAt: null });
const DISABLED = colleagueWith({ disabledAt: new Date() });
const LINKED = colleagueWith({ oidcIssuer: 'https://login.example', oidcSubject: 'colleague' });
const ENROLLED = { arrange: ({ people }) => enrol(people.colleague) };
const LOCKED = {
  async arrange({ people }) {
    for (let tries = 0; tries < ALLOWANCES.password; tries++)
      await takeAttempt('password', people.colleague.email);
  },
};

export const api = [
  ['GET /users', ALL_OVERSEERS],
  ['POST /users', MANAGERS, { ...PERSON, role: 'client_user', clientId: '{client}' }],
  ['POST /users', BANK_ADMIN, { ...PERSON, role: 'teller' }],
  ['GET /users/{colleague}', OVERSEERS],
  ['GET /users/{staffMember}', STAFF_OVERSEERS],
  ['PATCH /users/{colleague}', MANAGERS, { role: 'client_admin' }],
  ['PATCH /users/{staffMember}', BANK_ADMIN, { role: 'bank_admin' }],
  ['PUT /users/{colleague}/entitlements', MANAGERS, { entitlements: [] }],
  ['GET /entitlement-choices?clientId={client}', MANAGERS],
  ['POST /users/{colleague}/invitation', MANAGERS, {}, INVITED],
  ['POST /users/{colleague}/disable', MANAGERS],
  ['POST /users/{staffMember}/disable', BANK_ADMIN],
  ['POST /users/{colleague}/enable', MANAGERS, {}, DISABLED],
  ['POST /users/{colleague}/unlock', MANAGERS, {}, LOCKED],
  ['POST /users/{colleague}/password-reset', MANAGERS],
  ['POST /users/{staffMember}/password-reset', BANK_ADMIN],
  ['POST /users/{colleague}/second-factor-reset', MANAGERS, {}, ENROLLED],
  ['DELETE /users/{colleague}/single-sign-on', MANAGERS, {}, LINKED],

  ['GET /api-keys', ALL_OVERSEERS],
  ['POST /api-keys', MANAGERS, { name: 'New', clientId: '{client}' }],
  ['POST /api-keys', BANK_ADMIN, { name: 'New', role: 'bank_operator' }],
  ['GET /api-keys/{apiKey}', OVERSEERS],
  ['GET /api-keys/{bankKey}', STAFF_OVERSEERS],
  ['POST /api-keys/{apiKey}/revoke', MANAGERS],
  ['POST /api-keys/{bankKey}/revoke', BANK_ADMIN],

  ['GET /reports/access-review', ALL_OVERSEERS],
  ['GET /reports/access-review.csv', ALL_OVERSEERS],
];

export const pages = [
  ['/users', ALL_OVERSEERS],
  ['/users/review', ALL_OVERSEERS],
  ['/users/{colleague}', OVERSEERS],
  ['/users/{staffMember}', STAFF_OVERSEERS],
  ['/api-keys', ALL_OVERSEERS],
  ['/api-keys/{apiKey}', OVERSEERS],
];
