import type { Actor } from '@/lib/access/actor';
import { actorForApiKey } from '@/lib/access/identify';
import { forbidden, Refusal } from '@/lib/core/errors';
import { runtimeSettings } from '@/lib/core/settings';

/** A browser names the page that a write comes from, and a page cannot lie about it. */
function comesFromOurPages({ headers }: Request): boolean {
  const origin = URL.parse(headers.get('origin') ?? '');
  return (
    origin !== null && (origin.origin === runtimeSettings().publicUrl || origin.host === headers.get('host'))
  );
}

/** Programs send an API key. Our own pages call the same routes with the person's session. */
export async function authenticate(request: Request, signedIn: () => Promise<Actor | null>): Promise<Actor> {
  const authorization = request.headers.get('authorization');
  const actor = await (authorization === null
    ? signedIn()
    : actorForApiKey(/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? ''));
  if (!actor) {
    throw new Refusal(
      'unauthenticated',
      'unauthenticated',
      'Send a valid API key, as "Authorization: Bearer KEY".',
    );
  }
  if (actor.kind === 'user' && request.method !== 'GET' && !comesFromOurPages(request)) {
    throw forbidden('This request did not come from a Positive Pay page.');
  }
  return actor;
}
