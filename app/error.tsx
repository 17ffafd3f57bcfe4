'use client';

import type { ReactNode } from 'react';
import { FAILURE, FailureActions, type FailureProps, referenceOf } from '@/components/page/failure';
import { AuthShell } from '@/components/shell/auth-shell';

export default function ErrorPage({ error, retry }: FailureProps): ReactNode {
  return (
    <AuthShell {...FAILURE} footer={referenceOf(error)}>
      <FailureActions retry={retry} />
    </AuthShell>
  );
}
