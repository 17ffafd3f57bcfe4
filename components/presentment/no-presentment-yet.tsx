import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';

export function NoPresentmentYet({ actor }: { actor: Actor }): ReactNode {
  return (
    <EmptyState
      kind="nothing-yet"
      title="No presentment files yet"
      action={
        hasDuty(actor, 'load_presentment') && <ButtonLink href="/presentment/new">Load the first</ButtonLink>
      }
    >
      Each day’s presented items are matched against what clients issued.
    </EmptyState>
  );
}
