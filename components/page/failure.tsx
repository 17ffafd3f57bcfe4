import type { ReactNode } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';

export interface FailureProps {
  error: unknown;
  retry: () => void;
}

export const FAILURE = {
  title: 'Something went wrong',
  description:
    'If you were making a change, check whether it was saved before you repeat it. If a cutoff is near, call your bank.',
};

export function referenceOf(error: unknown): string | null {
  return error instanceof Error && 'digest' in error
    ? `Reference for your bank: ${String(error.digest)}`
    : null;
}

export function FailureActions({ retry }: Pick<FailureProps, 'retry'>): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      <Button variant="primary" onClick={retry}>
        Try again
      </Button>
      <ButtonLink href="/">Go to the home page</ButtonLink>
    </div>
  );
}
