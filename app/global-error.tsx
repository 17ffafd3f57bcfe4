'use client';

import type { ReactNode } from 'react';
import ErrorPage, { type ErrorPageProps } from './error';
import './globals.css';

export default function GlobalErrorPage(props: ErrorPageProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Something went wrong · Positive Pay</title>
        <ErrorPage {...props} />
      </body>
    </html>
  );
}
