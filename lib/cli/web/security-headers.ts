import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

const TWO_YEARS_SECONDS = 2 * 365 * 24 * 60 * 60;
const UNUSED_FEATURES = [
  'camera',
  'display-capture',
  'geolocation',
  'microphone',
  'payment',
  'serial',
  'usb',
];

const ALWAYS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Permissions-Policy': UNUSED_FEATURES.map((feature) => `${feature}=()`).join(', '),
  // One-time links carry their token in the address.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

export interface Site {
  publicUrl: string;
  /** Where the sign-in form may send a person on to. */
  identityProvider: string | undefined;
}

function contentSecurityPolicy(nonce: string, { identityProvider }: Site): string {
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'self' 'nonce-${nonce}'`,
    // An attribute cannot carry a nonce, and charts, menus and the outbox's mail are laid out with them.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    `form-action 'self'${identityProvider ? ` ${new URL(identityProvider).origin}` : ''}`,
    "frame-ancestors 'none'",
    "base-uri 'none'",
    "object-src 'none'",
  ].join('; ');
}

export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse, site: Site): void {
  const policy = contentSecurityPolicy(randomBytes(16).toString('base64'), site);
  // Next takes the nonce for its scripts from the request, so the caller's own header must not survive.
  request.headers['content-security-policy'] = policy;
  response.setHeader('Content-Security-Policy', policy);
  for (const [name, value] of Object.entries(ALWAYS)) response.setHeader(name, value);
  if (site.publicUrl.startsWith('https:')) {
    response.setHeader('Strict-Transport-Security', `max-age=${TWO_YEARS_SECONDS}; includeSubDomains`);
  }
}
