import { z } from 'zod';
import { parseInput } from '@/lib/core/inputs';
import { checkHealth } from '@/lib/operations/check-health';
import { errorResponse, jsonResponse, problemResponse } from './responses';

/** Unlike the API's queries it ignores what it does not know, since probes add parameters of their own. */
export const healthQuerySchema = z.object({
  strict: z
    .stringbool({ error: 'Give true or false.' })
    .optional()
    .describe('Also answer 503 when no worker is alive.'),
});

/** A web process is of use without a worker, so only a caller that asks is told 503 for the lack of one. */
export async function answerHealth(request: Request): Promise<Response> {
  try {
    const { strict } = parseInput(healthQuerySchema, Object.fromEntries(new URL(request.url).searchParams));
    const health = await checkHealth();
    if (!health) return problemResponse(503, 'database_unavailable', 'The database cannot be reached.');
    if (strict && health.worker === 'down')
      return problemResponse(503, 'worker_unavailable', 'No worker is alive, so files and cutoffs wait.');
    return jsonResponse(health);
  } catch (error) {
    return errorResponse(error);
  }
}
