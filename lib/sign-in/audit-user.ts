import { SYSTEM } from '@/lib/access/actor';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import type { Role } from '@/lib/db/generated/enums';

interface Person {
  id: string;
  name: string;
  role: Role;
  clientId: string | null;
}

/** Records what a person did about their own sign-in. */
export function auditOwn(
  { id, name, role, clientId }: Person,
  event: Pick<AuditEvent, 'summary' | 'before' | 'after'> & { action: `user.${string}` },
): Promise<void> {
  return recordAudit({ kind: 'user', id, name, role }, { ...event, subjectId: id, clientId });
}

/** Records what an unproven caller did. An address that is nobody's stays out: it may be a mistyped password. */
export function auditUnproven(
  user: Person | null,
  action: `user.${string}`,
  summarise: (whom: string) => string,
): Promise<void> {
  return recordAudit(SYSTEM, {
    action,
    subjectId: user?.id ?? 'unknown',
    clientId: user?.clientId ?? null,
    summary: summarise(user?.name ?? 'an unknown user'),
  });
}
