import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { newSecret } from '../endpoint-secrets';
import type { EndpointWithSecret } from './endpoint-view';
import { getEndpoint } from './get-endpoint';
import { holdEndpoint, recordOfEndpoint } from './hold-endpoint';

const USUAL_OVERLAP_HOURS = 24;
const HOURS = `Give a whole number of hours, from 0 to ${LIMITS.webhookSecretOverlapHours}.`;

export const rotateSecretSchema = z.strictObject({
  overlapHours: z
    .int(HOURS)
    .min(0, HOURS)
    .max(LIMITS.webhookSecretOverlapHours, HOURS)
    .optional()
    .describe(`How long the old secret signs beside the new: ${USUAL_OVERLAP_HOURS} by default.`),
});

export function rotateSecret(
  actor: Actor,
  id: string,
  { overlapHours = USUAL_OVERLAP_HOURS }: z.infer<typeof rotateSecretSchema>,
): Promise<EndpointWithSecret> {
  return transaction(async () => {
    const endpoint = await holdEndpoint(actor, id);
    const where = { id: endpoint.id };
    const old = await db().webhookEndpoint.findUniqueOrThrow({ where });
    const { secret, sealedSecret } = newSecret();
    const overlaps = overlapHours > 0;
    await db().webhookEndpoint.update({
      where,
      data: {
        sealedSecret,
        sealedPreviousSecret: overlaps ? old.sealedSecret : null,
        previousSecretUntil: overlaps ? new Date(Date.now() + overlapHours * 3_600_000) : null,
      },
    });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.secret_rotated',
      summary: `Replaced the secret of the webhook endpoint “${endpoint.name}”`,
      after: { overlapHours },
    });
    return { ...(await getEndpoint(actor, id)), secret };
  });
}
