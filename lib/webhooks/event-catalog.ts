import { z } from 'zod';
import { DecisionChoice, ItemKind, OutgoingKind, ReturnReason } from '@/lib/db/generated/enums';

// Payloads carry IDs, counts and totals. Account numbers, payees and anything typed stay behind the API.

const TALLY = { count: z.int(), totalCents: z.int() };
const FILE_TALLY = { itemCount: z.int(), totalCents: z.int() };
const OF_ACCOUNT = { clientId: z.string(), accountId: z.string() };
const GROUP = { ...OF_ACCOUNT, deadline: z.iso.datetime(), ...TALLY };
const OF_EXCEPTION = {
  ...OF_ACCOUNT,
  exceptionId: z.string(),
  kind: z.enum(ItemKind),
  version: z.int().describe('Events can arrive out of order. The highest version is the one in force.'),
  deadline: z.iso.datetime(),
};

export const EVENT_DATA = {
  'issue_file.finished': z.object({
    clientId: z.string(),
    fileId: z.string(),
    status: z.enum(['processed', 'processed_with_exceptions', 'rejected']),
    ...FILE_TALLY,
    loadedCount: z.int(),
    skippedCount: z.int(),
  }),
  'exceptions.opened': z.object(GROUP),
  'exception.decided': z.object({
    ...OF_EXCEPTION,
    decision: z.enum(DecisionChoice),
    returnReason: z.enum(ReturnReason).nullable(),
  }),
  'exception.decision_withdrawn': z.object(OF_EXCEPTION),
  'exceptions.resolved': z.object({ ...OF_ACCOUNT, exceptionIds: z.array(z.string()) }),
  'exceptions.cutoff_near': z.object(GROUP),
  'exceptions.defaulted': z.object({ ...GROUP, decision: z.enum(DecisionChoice) }),
  'presentment_file.finished': z.object({
    fileId: z.string(),
    status: z.enum(['processed', 'rejected']),
    ...FILE_TALLY,
    matchedCount: z.int(),
    exceptionCount: z.int(),
    ignoredCount: z.int(),
    readingCount: z.int().describe('Items whose payee is still to be read, and which may yet be exceptions.'),
  }),
  'outgoing_file.ready': z.object({
    fileId: z.string(),
    kind: z.enum(OutgoingKind),
    businessDate: z.iso.date(),
    ...FILE_TALLY,
  }),
  'endpoint.test': z.object({ endpointId: z.string() }),
};

export type WebhookEventType = keyof typeof EVENT_DATA;

export interface WebhookEvent {
  type: WebhookEventType;
  label: string;
  summary: string;
  /** Whose endpoints can choose it. A test is sent on request, and is not chosen. */
  audience: 'all' | 'bank' | 'none';
  /** Of the whole body. */
  schema: z.ZodType;
}

function event(
  type: WebhookEventType,
  audience: WebhookEvent['audience'],
  label: string,
  summary: string,
): WebhookEvent {
  const timestamp = z.iso.datetime().describe('When it happened, which a retry does not change.');
  const schema = z.object({ type: z.literal(type), timestamp, data: EVENT_DATA[type] });
  return { type, audience, label, summary, schema };
}

export const WEBHOOK_EVENTS: readonly WebhookEvent[] = [
  event(
    'issue_file.finished',
    'all',
    'Issued check file finished',
    'A file of issued checks was processed or rejected',
  ),
  event('exceptions.opened', 'all', 'Exceptions opened', 'New exceptions on an account need a decision'),
  event(
    'exception.decided',
    'all',
    'Exception decided',
    'An exception was decided, or its decision was changed',
  ),
  event(
    'exception.decision_withdrawn',
    'all',
    'Decision withdrawn',
    'A decided exception needs a decision or an approval again',
  ),
  event(
    'exceptions.resolved',
    'all',
    'Exceptions resolved',
    'Items were matched again and paid, so they need no decision',
  ),
  event(
    'exceptions.cutoff_near',
    'all',
    'Cutoff near',
    'The cutoff is near, and exceptions are still undecided',
  ),
  event(
    'exceptions.defaulted',
    'all',
    'Exceptions defaulted',
    'Undecided exceptions took their default at the cutoff',
  ),
  event(
    'presentment_file.finished',
    'bank',
    'Presentment file finished',
    'A presentment file was matched or rejected',
  ),
  event(
    'outgoing_file.ready',
    'bank',
    'Return or decision file ready',
    'A return file or a decision file can be downloaded',
  ),
  event('endpoint.test', 'none', 'Test', 'Someone asked for a test of this endpoint'),
];

/** What an endpoint of a client, or with null of the bank, can choose from. */
export function eventsOffered(clientId: string | null): WebhookEvent[] {
  return WEBHOOK_EVENTS.filter(
    ({ audience }) => audience === 'all' || (audience === 'bank' && clientId === null),
  );
}

export function labelOfEvent(type: string): string {
  return WEBHOOK_EVENTS.find((known) => known.type === type)?.label ?? type;
}
