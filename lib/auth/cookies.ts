import type { NextAuthConfig } from 'next-auth';
import { keyFor } from '@/lib/access/secrets';
import { runtimeSettings } from '@/lib/core/settings';

const SUFFIXES = {
  // Auth.js takes every cookie whose name begins with this one's for a piece of it.
  sessionToken: '-session',
  callbackUrl: '-return',
  csrfToken: '-csrf',
  pkceCodeVerifier: '-pkce',
  state: '-state',
  nonce: '-nonce',
};

/** They are Lax, not Strict, because people arrive by links in mail and from the identity provider. */
export function cookieSettings(): NextAuthConfig['cookies'] {
  const secure = runtimeSettings().publicUrl.startsWith('https:');
  // Cookies ignore the port, so two installations on one host would sign each other's users out.
  const installation = keyFor('cookie name').toString('hex').slice(0, 8);
  const name = `${secure ? '__Host-' : ''}positive-pay-${installation}`;
  const options = { httpOnly: true, sameSite: 'lax', path: '/', secure };
  return Object.fromEntries(
    Object.entries(SUFFIXES).map(([cookie, suffix]) => [cookie, { name: `${name}${suffix}`, options }]),
  );
}
