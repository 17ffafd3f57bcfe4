'use client';

import type { ReactNode } from 'react';
import { AuthShell } from '@/components/shell/auth-shell';
import { Button, ButtonLink } from '@/components/ui/button';

export interface ErrorPageProps {
  error: unknown;
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  const reference = error instanceof Error && 'digest' in error ? String(error.digest) : null;
  return (
    <AuthShell
      title="Something went wrong"
      description="If you were making a change, check whether it was saved before you repeat it. If a cutoff is near, call your bank."
      footer={reference && `Reference for your bank: ${reference}`}
    >
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" onClick={retry}>
          Try again
        </Button>
        <ButtonLink href="/">Go to the home page</ButtonLink>
      </div>
    </AuthShell>
  );
}
