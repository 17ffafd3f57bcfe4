import { z } from 'zod';
import { dollarsSchema } from '@/components/page/dollars-schema';

export const LIMIT_FIELDS = ['maxAmountCents', 'maxCount', 'countPeriod'] as const;

/** A rule's limits as a person types them. One that is left empty is no limit. */
export const typedLimitsSchema = z
  .object({
    maxAmountCents: dollarsSchema.optional(),
    maxCount: z.string().regex(/^\d+$/, 'Enter a whole number, such as 2.').transform(Number).optional(),
    countPeriod: z.string(),
  })
  .transform(({ maxAmountCents = null, maxCount = null, countPeriod }) => ({
    maxAmountCents,
    maxCount,
    countPeriod: maxCount === null ? null : countPeriod,
  }));
