import type { Author } from '@/lib/access/actor';
import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';

type SubjectType =
  | 'bank'
  | 'client'
  | 'account'
  | 'user'
  | 'api_key'
  | 'mapping'
  | 'issue_file'
  | 'check'
  | 'ach_rule'
  | 'approval'
  | 'presentment_file'
  | 'exception'
  | 'item'
  | 'outgoing_file'
  | 'export'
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

/** Writes in the open transaction, so that a change and its record stand or fall together. */
export async function recordAudit(author: Author, events: AuditEvent | readonly AuditEvent[]): Promise<void> {
  invariant(inTransaction(), 'an audit entry is written in the transaction of its change');
  const at = await currentTime();
  // A file of late issues brings thousands of events, and createMany would take seconds and gigabytes.
  await db().$executeRaw`
    INSERT INTO audit_entries (at, actor_kind, actor_id, actor_name, actor_role,
      client_id, action, subject_type, subject_id, summary, before, after)
    SELECT ${at}::timestamptz, ${author.kind}::actor_kind, ${author.id}::uuid, ${author.name}, ${author.role}::role,
      "clientId", action, split_part(action, '.', 1), "subjectId", summary, before, after
    FROM jsonb_to_recordset(${JSON.stringify([events].flat())}::jsonb)
      AS event ("clientId" uuid, action text, "subjectId" text, summary text, before jsonb, after jsonb)`;
}
