import { z } from 'zod';
import { CheckEventType } from '@/lib/db/generated/enums';

export const lifeEventSchema = z
  .object({
    type: z.enum([...Object.values(CheckEventType), 'presented', 'decided']),
    at: z.iso.datetime(),
    title: z.string(),
    detail: z.string().nullable(),
    by: z.string().nullable().describe('Null for what happened by itself.'),
    byBank: z.boolean(),
    approvedBy: z.string().nullable(),
    file: z
      .object({ id: z.string(), name: z.string() })
      .nullable()
      .describe('The issue file, if the caller may see it.'),
    exceptionId: z.string().nullable(),
  })
  .meta({ id: 'CheckEvent' });
export type LifeEvent = z.infer<typeof lifeEventSchema>;

export const BY_NOBODY = { by: null, byBank: false, approvedBy: null, file: null, exceptionId: null };
