import type { Actor, Author } from '@/lib/access/actor';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { holdSide } from '@/lib/users/hold-side';
import { requireAllEvents } from './endpoint-rights';
import type { EndpointView } from './endpoint-view';
import { getEndpoint } from './get-endpoint';

/** Enough to stop an endpoint. Any admin of its side may, one who sees only some accounts too. */
export async function holdEndpointToStop(actor: Actor, id: string): Promise<EndpointView> {
  await holdSide(actor, (await getEndpoint(actor, id)).clientId);
  return getEndpoint(actor, id);
}

/** For whatever makes events flow, or changes who can read them. */
export async function holdEndpoint(actor: Actor, id: string): Promise<EndpointView> {
  requireAllEvents(await holdSide(actor, (await getEndpoint(actor, id)).clientId));
  return getEndpoint(actor, id);
}

export function recordOfEndpoint(
  author: Author,
  { id, clientId }: { id: string; clientId: string | null },
  event: Omit<AuditEvent, 'subjectId' | 'clientId'> & { action: `webhook.${string}` },
): Promise<void> {
  return recordAudit(author, { ...event, subjectId: id, clientId });
}
