'use client';

import RouterLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** It starts out of sight, so a page that comes quickly shows nothing. */
function LoadingBar(): ReactNode {
  if (!useLinkStatus().pending) return null;
  return createPortal(
    <div
      role="progressbar"
      aria-label="Loading the page"
      className="fixed inset-x-0 top-0 z-50 overflow-clip"
    >
      <div className="h-0.75 w-1/3 animate-sweep bg-accent" />
    </div>,
    document.body,
  );
}

/**
 * The page in view stays until the next is ready, under a loading bar: a `loading.tsx` would have to answer 200
 * before it knew that a record is not found. Every page is drawn on request, so there is nothing to fetch ahead.
 */
export function Link({ children, ...props }: ComponentProps<typeof RouterLink>): ReactNode {
  return (
    <RouterLink prefetch={false} {...props}>
      {children}
      <LoadingBar />
    </RouterLink>
  );
}
