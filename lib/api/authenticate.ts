import type { Actor } from '@/lib/access/actor';
import { actorForApiKey } from '@/lib/access/identify';
import { forbidden, Refusal } from '@/lib/core/errors';
import { FOREIGN_REQUEST, sourceOf } from './request-source';

/** Programs send an API key. Our own pages call the same routes with the person's session. */
export function identifyCaller(
  request: Request,
  signedIn: () => Promise<Actor | null>,
): Promise<Actor | null> {
  const authorization = request.headers.get('authorization');
  if (authorization === null) return signedIn();
  return actorForApiKey(/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '');
}

export function unauthenticated(): Refusal {
  return new Refusal(
    'unauthenticated',
    'unauthenticated',
    'Send a valid API key, as "Authorization: Bearer KEY".',
  );
}

/**
 * A browser sends its cookie whoever asks it to. Another site may not even read with it, since a download
 * is recorded against the person.
 */
export function requireOwnIntent(actor: Actor, { method, headers }: Request): void {
  if (actor.kind === 'api_key') return;
  const source = sourceOf((name) => headers.get(name));
  if (source === 'our_page' || (source === 'unstated' && method === 'GET')) return;
  throw forbidden(FOREIGN_REQUEST);
}
