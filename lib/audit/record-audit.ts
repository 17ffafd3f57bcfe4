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
  | 'presentment_file'
  | 'exception';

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
  await db().auditEntry.createMany({
    data: [events].flat().map((event) => ({
      ...event,
      at,
      subjectType: event.action.slice(0, event.action.indexOf('.')),
      actorKind: author.kind,
      actorId: author.id,
      actorName: author.name,
      actorRole: author.role,
    })),
  });
}
