'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { signInPathFor } from '@/lib/auth/return-path';

/** Not a link, which the router would prefetch, and so start a sign-in that nobody asked for. */
export function SingleSignOnButton({ label, next = '/' }: { label: string; next?: string }): ReactNode {
  return (
    <Button className="w-full" onClick={() => location.assign(signInPathFor(next, '/sso'))}>
      Continue with {label}
    </Button>
  );
}
