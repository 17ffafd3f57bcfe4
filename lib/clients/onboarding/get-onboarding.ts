import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { mappingChoices } from '@/lib/mappings/mapping-choices';
import { standingSchema, standingsOf } from './standing';

export const onboardingSchema = standingSchema
  .extend({
    fileFormat: z
      .object({ name: z.string(), layout: z.string().optional(), mappingId: z.string().optional() })
      .nullable()
      .describe('Null until one is chosen, or once that mapping is deleted or unassigned.'),
    trialPassedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Onboarding' });
export type Onboarding = z.infer<typeof onboardingSchema>;

export async function getOnboarding(actor: Actor, clientId: string): Promise<Onboarding> {
  requireDuty(actor, 'view_bank');
  const { id, layoutId, mappingId, trialPassedAt } = await findClient(actor, clientId);
  const standingOf = await standingsOf([id]);
  const format = (await mappingChoices(id)).find(
    ({ choice }) => choice.layout === layoutId || choice.mappingId === mappingId,
  );
  return {
    ...standingOf(id),
    fileFormat: format ? { name: format.name, ...format.choice } : null,
    trialPassedAt: trialPassedAt?.toISOString() ?? null,
  };
}
