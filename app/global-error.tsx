'use client';

import type { ReactNode } from 'react';
import type { FailureProps } from '@/components/page/failure';
import ErrorPage from './error';
import './globals.css';

export default function GlobalErrorPage(props: FailureProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Something went wrong · Positive Pay</title>
        <ErrorPage {...props} />
      </body>
    </html>
  );
}
