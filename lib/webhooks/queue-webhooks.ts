import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { ProductEvent } from '@/lib/notifications/events';
import {
  ofException,
  ofGroups,
  ofIssueFile,
  ofOutgoingFile,
  ofPresentmentFile,
  ofResolved,
} from './compose-events';
import { EVENT_DATA, type WebhookEventType } from './event-catalog';

function translate(event: ProductEvent): [WebhookEventType, () => Promise<object[]>] | null {
  switch (event.type) {
    case 'issue_file_finished':
      return ['issue_file.finished', () => ofIssueFile(event.fileId)];
    case 'exceptions_opened':
      return ['exceptions.opened', () => ofGroups(event.groups)];
    case 'exception_decided':
      return ['exception.decided', () => ofException(event.exceptionId)];
    case 'decision_withdrawn':
      return ['exception.decision_withdrawn', () => ofException(event.exceptionId)];
    case 'exceptions_resolved':
      return ['exceptions.resolved', () => ofResolved(event.exceptions)];
    case 'cutoff_near':
      return ['exceptions.cutoff_near', () => ofGroups(event.groups)];
    case 'defaults_applied':
      return ['exceptions.defaulted', () => ofGroups(event.groups)];
    case 'presentment_file_finished':
      return ['presentment_file.finished', () => ofPresentmentFile(event.fileId)];
    case 'outgoing_file_written':
      return ['outgoing_file.ready', () => ofOutgoingFile(event.fileId)];
    default:
      return null;
  }
}

export function writeBody(type: WebhookEventType, occurredAt: Date, data: object): string {
  return JSON.stringify({ type, timestamp: occurredAt.toISOString(), data });
}

/** Queues an event for every endpoint that should hear of it, in one statement. With none, it costs one look. */
export async function queueWebhooks(event: ProductEvent): Promise<void> {
  const translation = translate(event);
  if (!translation) return;
  const [type, readFacts] = translation;
  const listener = await db().webhookEndpoint.findFirst({
    where: { state: { not: 'disabled' }, events: { has: type } },
    select: { id: true },
  });
  if (!listener) return;

  const now = await currentTime();
  const messages = (await readFacts()).map((facts, position) => {
    const data = EVENT_DATA[type].parse(facts);
    return {
      position,
      clientId: 'clientId' in data ? data.clientId : null,
      body: writeBody(type, now, data),
    };
  });
  await db().$executeRaw`
    WITH message AS (
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(messages)}::jsonb)
        AS message (position integer, "clientId" uuid, body text)),
    listener AS (SELECT id, client_id FROM webhook_endpoints WHERE state <> 'disabled' AND ${type} = ANY (events))
    INSERT INTO webhook_deliveries (endpoint_id, type, body, occurred_at)
    SELECT id, ${type}, body, ${now}::timestamptz FROM (
      SELECT id, position, body FROM message JOIN listener ON client_id = "clientId"
      UNION ALL
      SELECT id, position, body FROM message JOIN listener ON client_id IS NULL
    ) addressed ORDER BY position`;
}
