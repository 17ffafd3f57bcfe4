import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';

export function LeftHistory({ reason }: { reason: string }): ReactNode {
  return (
    <>
      <PageHeader title="No longer in your history" />
      <Card>
        <EmptyState
          kind="no-match"
          title="Ask the bank for this record"
          action={<ButtonLink href="/">Go home</ButtonLink>}
        >
          {reason}
        </EmptyState>
      </Card>
    </>
  );
}
