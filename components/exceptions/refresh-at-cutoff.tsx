'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { useNow } from '@/components/ui/bank-time';
import type { DeskSummary } from '@/lib/exceptions/get-desk';

/** The defaults are applied within a couple of seconds of the cutoff. */
const WAIT_MILLISECONDS = 3000;

/** Draws the page again once a cutoff has passed, until its defaults show. */
export function RefreshAtCutoff({ summary }: { summary: DeskSummary }): null {
  const router = useRouter();
  const now = useNow();
  const { nextDeadline, undecided } = summary;
  const outOfDate = nextDeadline === null ? undecided.count > 0 : now >= new Date(nextDeadline);

  useEffect(() => {
    if (!outOfDate) return;
    const timer = setInterval(() => router.refresh(), WAIT_MILLISECONDS);
    return () => clearInterval(timer);
  }, [outOfDate, router]);
  return null;
}
