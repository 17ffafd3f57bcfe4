import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';

export function NoFilesYet({ actor, title = 'No files yet' }: { actor: Actor; title?: string }): ReactNode {
  return (
    <EmptyState
      kind="nothing-yet"
      title={title}
      action={maySomewhere(actor, 'upload') && <ButtonLink href="/issue-files/new">Submit a file</ButtonLink>}
    >
      An issued check file tells the bank which checks to expect.
    </EmptyState>
  );
}
