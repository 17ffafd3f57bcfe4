'use client';

import { useRouter } from 'next/navigation';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { invariant } from '@/lib/core/errors';

const TICK_MILLISECONDS = 1000;
const TOLERATED_DRIFT_MILLISECONDS = 30_000;

// Two contexts, so that what needs only the zone is not rendered again on every tick.
const TimeZoneContext = createContext<string | null>(null);
const NowContext = createContext<number | null>(null);

function useMillisecondsSince(serverNow: string, frozen: boolean): number {
  const router = useRouter();
  const [tick, setTick] = useState({ serverNow, elapsed: 0 });

  useEffect(() => {
    if (frozen) return;
    const started = performance.now();
    let wallClockOffset = Date.now() - started;
    const timer = setInterval(() => {
      setTick({ serverNow, elapsed: performance.now() - started });

      // The monotonic clock stops while a laptop sleeps. A jump in the wall clock is only the cue to ask the server.
      const offset = Date.now() - performance.now();
      if (Math.abs(offset - wallClockOffset) > TOLERATED_DRIFT_MILLISECONDS) router.refresh();
      wallClockOffset = offset;
    }, TICK_MILLISECONDS);
    return () => {
      clearInterval(timer);
    };
  }, [serverNow, frozen, router]);

  return !frozen && tick.serverNow === serverNow ? tick.elapsed : 0;
}

interface BankTimeProviderProps {
  timeZone: string;
  /** The server's clock when it rendered, as an ISO instant. */
  now: string;
  /** True while a sandbox's clock stands still. */
  frozen: boolean;
  children: ReactNode;
}

export function BankTimeProvider({ timeZone, now, frozen, children }: BankTimeProviderProps): ReactNode {
  const elapsed = useMillisecondsSince(now, frozen);
  return (
    <TimeZoneContext value={timeZone}>
      <NowContext value={Date.parse(now) + elapsed}>{children}</NowContext>
    </TimeZoneContext>
  );
}

export function useBankTimeZone(): string {
  const timeZone = use(TimeZoneContext);
  invariant(timeZone !== null, 'times are shown inside a BankTimeProvider');
  return timeZone;
}

/** The server's time, carried forward each second. A wrong clock on the user's machine changes nothing. */
export function useNow(): Date {
  const now = use(NowContext);
  invariant(now !== null, 'times are shown inside a BankTimeProvider');
  return new Date(now);
}
