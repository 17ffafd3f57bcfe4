'use client';

import type { ReactNode } from 'react';
import { FAILURE, FailureActions, type FailureProps, referenceOf } from '@/components/page/failure';
import { PageHeader } from '@/components/ui/page-header';

/** The menu stays, since the other pages may well work. */
export default function ErrorPage({ error, retry }: FailureProps): ReactNode {
  return (
    <>
      <PageHeader {...FAILURE} />
      <FailureActions retry={retry} />
      <p className="text-sm text-muted">{referenceOf(error)}</p>
    </>
  );
}
