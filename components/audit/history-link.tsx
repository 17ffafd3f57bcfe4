import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import type { SubjectType } from '@/lib/audit/record-audit';

interface HistoryLinkProps {
  actor: Actor;
  subjectType: SubjectType;
  subjectId: string;
}

export function HistoryLink({ actor, subjectType, subjectId }: HistoryLinkProps): ReactNode {
  if (!hasDuty(actor, 'read_audit_log')) return null;
  return (
    <ButtonLink
      href={`/audit?${new URLSearchParams({ subjectType, subjectId }).toString()}`}
      icon={<History />}
    >
      Audit history
    </ButtonLink>
  );
}
