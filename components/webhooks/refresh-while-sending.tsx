'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import type { DeliveryView } from '@/lib/webhooks/deliveries/delivery-view';

const POLL_MILLISECONDS = 2000;

/** Draws the page again whenever one of these is due, so that its result shows. */
export function RefreshWhileSending({ deliveries }: { deliveries: readonly DeliveryView[] }): null {
  const router = useRouter();
  const [soonest] = deliveries.flatMap(({ nextAttemptAt }) => nextAttemptAt ?? []).sort();

  useEffect(() => {
    if (soonest === undefined) return;
    const timer = setInterval(() => {
      if (new Date(soonest) <= new Date()) router.refresh();
    }, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }, [soonest, router]);
  return null;
}
