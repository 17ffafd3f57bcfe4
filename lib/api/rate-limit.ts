import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { processWide } from '@/lib/core/process-wide';
import { readSettings } from '@/lib/core/settings';
import { callerNetwork } from '@/lib/sign-in/caller-network';

const WINDOW_SECONDS = 60;

/** Counted in each process's memory, so that counting adds no database write to a request. */
function limiters(): Record<'byActor' | 'byAddress', RateLimiterMemory> {
  return processWide('rate limits', () => {
    const allowed = readSettings().API_CALLS_PER_MINUTE;
    const perMinute = (points: number): RateLimiterMemory =>
      new RateLimiterMemory({ points, duration: WINDOW_SECONDS });
    return {
      byActor: perMinute(allowed),
      byAddress: perMinute(Math.min(allowed, LIMITS.unidentifiedCallsPerMinute)),
    };
  });
}

/**
 * Counts a call, and answers with the seconds that its caller must wait, or 0. An address's count never
 * holds up a valid key, since many callers can share one address.
 */
export async function countCall(actor: Actor | null): Promise<number> {
  const { byActor, byAddress } = limiters();
  try {
    await (actor ? byActor.consume(actor.id) : byAddress.consume(callerNetwork()));
    return 0;
  } catch (outcome) {
    if (outcome instanceof RateLimiterRes) return Math.max(1, Math.ceil(outcome.msBeforeNext / 1000));
    throw outcome;
  }
}
