import { setTimeout as sleep } from 'node:timers/promises';
import { db } from '@/lib/db/client';

const [POLL_MILLISECONDS, MOST_POLLS] = [250, 240];

/** Waits, for a minute at most, until the workers have read every payee that is waiting. */
export async function untilPayeesAreRead(): Promise<void> {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    if ((await db().payeeReading.count({ where: { state: { in: ['queued', 'read'] } } })) === 0) return;
    await sleep(POLL_MILLISECONDS);
  }
}
