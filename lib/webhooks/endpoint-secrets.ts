import { randomBytes } from 'node:crypto';
import { seal, unseal } from '@/lib/access/secrets';
import type { WebhookEndpoint } from '@/lib/db/generated/client';

const PURPOSE = 'webhook endpoints';

export function newSecret(): { secret: string; sealedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  return { secret, sealedSecret: seal(PURPOSE, secret) };
}

export function sealUrl({ href, origin, pathname, search }: URL): { sealedUrl: string; shownUrl: string } {
  return { sealedUrl: seal(PURPOSE, href), shownUrl: `${origin}${pathname}${search && '?…'}` };
}

export function overlapEnd({ previousSecretUntil }: WebhookEndpoint): Date | null {
  return previousSecretUntil && previousSecretUntil > new Date() ? previousSecretUntil : null;
}

/** Null when they were sealed under another APP_SECRET. */
export function unsealEndpoint(endpoint: WebhookEndpoint): { url: URL; secrets: string[] } | null {
  const previous = overlapEnd(endpoint) && endpoint.sealedPreviousSecret;
  const sealed = [endpoint.sealedSecret, previous].filter((secret) => secret !== null);
  try {
    return {
      url: new URL(unseal(PURPOSE, endpoint.sealedUrl)),
      secrets: sealed.map((secret) => unseal(PURPOSE, secret)),
    };
  } catch {
    return null;
  }
}
