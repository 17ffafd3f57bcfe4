import { z } from 'zod';
import { invalid } from '@/lib/core/errors';
import { nameSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { eventsOffered } from '../event-catalog';
import { policyFor } from '../guard/policy-for';
import { vetDestination } from '../guard/vet-destination';

const EVENT_TYPES = eventsOffered(null).map(({ type }) => type);
const CHOOSE_EVENTS = 'Choose at least one event.';

export const ENDPOINT_FIELDS = {
  name: nameSchema,
  url: textSchema(LIMITS.webhookUrlCharacters).describe('Public HTTPS, unless the bank allows its host.'),
  events: z
    .array(z.enum(EVENT_TYPES, `Give one of: ${EVENT_TYPES.join(', ')}.`), CHOOSE_EVENTS)
    .min(1, CHOOSE_EVENTS),
};

/** Each once, in the catalog's order. */
export function admitEvents(clientId: string | null, chosen: readonly string[]): string[] {
  const offered: string[] = eventsOffered(clientId).map(({ type }) => type);
  const withheld = chosen.find((type) => !offered.includes(type));
  if (withheld !== undefined)
    throw invalid('events', `Only the bank's own endpoints can hear of ${withheld}.`);
  return offered.filter((type) => chosen.includes(type));
}

/** It may wait on a name server, so call it before taking a lock. */
export async function admitUrl(clientId: string | null, text: string): Promise<URL> {
  const url = URL.parse(text);
  if (!url || !['https:', 'http:'].includes(url.protocol))
    throw invalid('url', 'Enter a whole URL, such as https://example.com/webhooks.');
  if (url.username !== '' || url.password !== '')
    throw invalid('url', 'Leave the user name and password out. The signature tells who sent an event.');
  const { refusal } = await vetDestination(url, await policyFor(clientId));
  if (refusal !== undefined) throw invalid('url', refusal);
  return url;
}
