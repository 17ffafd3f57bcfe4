import { setSandboxClock } from '@/lib/bank/set-sandbox-clock';
import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import type { Cast } from '../sample-bank/cast';
import { DEMO_USERS } from '../sign-ins';

/** Holds the clock for the open transaction, so that of two moves from one instant only the first is made. */
export async function holdClockAt(expected: Date): Promise<void> {
  await lockName('demo-clock');
  if ((await currentTime()).getTime() !== expected.getTime()) {
    throw conflict('clock_moved', 'The clock had already been moved, so it was left where it is.');
  }
}

export async function moveClockTo(cast: Cast, instant: Date): Promise<void> {
  await setSandboxClock(await cast(DEMO_USERS.bankAdmin), instant);
}

/** For hours of the history in which nothing can fall due, where looking for due work is wasted. */
export async function passIdleTime(until: Date): Promise<void> {
  await db().bank.updateMany({ data: { sandboxNow: until } });
}
