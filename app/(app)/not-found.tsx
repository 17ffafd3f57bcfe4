import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';

export default function NotFoundPage(): ReactNode {
  return (
    <>
      <PageHeader title="Page not found" />
      <Card>
        <EmptyState
          kind="no-match"
          title="There is nothing here"
          action={<ButtonLink href="/">Go to the home page</ButtonLink>}
        >
          The address may be mistyped, or the page may not be one that you have access to.
        </EmptyState>
      </Card>
    </>
  );
}
