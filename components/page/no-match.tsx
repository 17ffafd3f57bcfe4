import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { Filters } from './read-filters';

interface NoMatchProps {
  /** In the plural: "checks". */
  noun: string;
  filters: Filters<unknown>;
  resetHref: string;
}

export function NoMatch({ noun, filters, resetHref }: NoMatchProps): ReactNode {
  return (
    <EmptyState
      kind="no-match"
      title={filters.errors ? 'A filter could not be read' : `No ${noun} match`}
      action={<ButtonLink href={resetHref}>Clear the filters</ButtonLink>}
    >
      {filters.errors ? 'Correct it above, then search again.' : 'Try a wider search.'}
    </EmptyState>
  );
}
