import { z } from 'zod';
import { clockTimeSchema, nameSchema } from '@/lib/core/inputs';

const MOST_EXPECTED = 20;

/** Files for a morning come from the evening before, which begins at this time. */
export const EVENING_BEGINS = '17:00';

export const expectedFilesSchema = z
  .array(
    z.strictObject({
      label: nameSchema,
      nameContains: nameSchema.describe("Part of the file's name, in either case."),
      dueTime: clockTimeSchema,
    }),
  )
  .max(MOST_EXPECTED);
export type ExpectedFile = z.infer<typeof expectedFilesSchema>[number];
