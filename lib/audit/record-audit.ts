import type { Author } from '@/lib/access/actor';
import { currentRequest } from '@/lib/core/request-scope';
import { gatherUntilCommit } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { EntryContent } from './entry-hash';
import { extendChains } from './extend-chains';

export type SubjectType =
  | 'bank'
  | 'client'
  | 'account'
  | 'user'
  | 'api_key'
  | 'mapping'
  | 'issue_file'
  | 'file_expectation'
  | 'check'
  | 'ach_rule'
  | 'approval'
  | 'presentment_file'
  | 'exception'
  | 'item'
  | 'outgoing_file'
  | 'export'
  | 'extract_layout'
  | 'schedule'
  | 'download'
  | 'webhook'
  | 'mailbox'
  | 'refusal'
  | 'audit_log'
  | 'job';

export interface AuditEvent {
  /** The kind of record, then what happened to it: `check.voided`. */
  action: `${SubjectType}.${string}`;
  subjectId: string;
  /** Whose data changed, or null for the bank's own. */
  clientId: string | null;
  /** A plain sentence without its author. Account numbers in it are masked. */
  summary: string;
  before?: Prisma.InputJsonObject;
  after?: Prisma.InputJsonObject;
}

/** Beyond this a transaction writes what it has gathered, and then holds those chains until it ends. */
const ENTRIES_HELD = 5000;

/**
 * Writes in the open transaction, so that a change and its record stand or fall together. The entries join
 * their chains just before the commit, so long work makes nobody wait, and cannot be read before it.
 */
export async function recordAudit(author: Author, events: AuditEvent | readonly AuditEvent[]): Promise<void> {
  const entries = gatherUntilCommit<EntryContent>('audit entries', extendChains);
  const { kind: actorKind, id: actorId, name: actorName, role: actorRole } = author;
  const by = { actorKind, actorId, actorName, actorRole, address: currentRequest()?.address ?? null };
  const at = (await currentTime()).toISOString();
  for (const { action, subjectId, clientId, summary, before = null, after = null } of [events].flat()) {
    const subjectType = action.slice(0, action.indexOf('.'));
    entries.push({ at, ...by, clientId, action, subjectType, subjectId, summary, before, after });
  }
  if (entries.length >= ENTRIES_HELD) await extendChains(entries.splice(0));
}
