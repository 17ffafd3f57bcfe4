import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AuthShell } from '@/components/shell/auth-shell';
import { ButtonLink } from '@/components/ui/button';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFoundPage(): ReactNode {
  return (
    <AuthShell
      title="Page not found"
      description="The address may be mistyped, or the page may not be one that you have access to."
    >
      <ButtonLink href="/" variant="primary">
        Go to the home page
      </ButtonLink>
    </AuthShell>
  );
}
