import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { nullOn } from './error-code';

/** Waits, but not past a request to stop. */
export async function pause(seconds: number, stop: AbortSignal): Promise<void> {
  await sleep(seconds * 1000, undefined, { signal: stop }).catch(nullOn('ABORT_ERR'));
}

/** The pause after a number of failed attempts, which doubles from the shortest to the longest. */
export function doublingPause(
  attemptCount: number,
  { shortest, longest }: { shortest: number; longest: number },
): number {
  return Math.min(shortest * 2 ** (attemptCount - 1), longest);
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}

/** Waits for work that is worth finishing but safe to leave behind. False if it was left. */
export async function finishesWithin(seconds: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), pause(seconds, timer.signal).then(() => false)]);
  } finally {
    timer.abort();
  }
}
