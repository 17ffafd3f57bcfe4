import { log } from '@/lib/core/log';
import { pause } from '@/lib/core/waiting';

/** Work that falls due with time. It must be safe to repeat, and to run in many processes at once. */
export interface Chore {
  name: string;
  everySeconds: number;
  run(stop: AbortSignal): Promise<unknown>;
}

/** Runs a chore now, and again after each pause, so that it never overlaps itself. */
export async function runChore(chore: Chore, stop: AbortSignal): Promise<void> {
  while (!stop.aborted) {
    try {
      await chore.run(stop);
    } catch (error) {
      log.error({ error, chore: chore.name }, 'A chore failed, and will run again');
    }
    await pause(chore.everySeconds, stop);
  }
}
