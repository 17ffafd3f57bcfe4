import { z } from 'zod';
import { LIMITS } from '@/lib/core/limits';
import { finishesWithin } from '@/lib/core/waiting';
import { countLiveWorkers } from '@/lib/db/heartbeat';

export const healthSchema = z
  .object({
    status: z.enum(['ok', 'degraded']).describe('Degraded without a worker: files and cutoffs wait.'),
    database: z.literal('ok'),
    worker: z.enum(['ok', 'down']).describe('Whether any worker of the installation is alive.'),
  })
  .meta({ id: 'Health' });
export type Health = z.infer<typeof healthSchema>;

/** Null when the database refuses, or is silent for too long. */
export async function checkHealth(): Promise<Health | null> {
  const counting = countLiveWorkers().catch(() => null);
  const workers = (await finishesWithin(LIMITS.healthWaitSeconds, counting)) ? await counting : null;
  if (workers === null) return null;
  return workers > 0
    ? { status: 'ok', database: 'ok', worker: 'ok' }
    : { status: 'degraded', database: 'ok', worker: 'down' };
}
