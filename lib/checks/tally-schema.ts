import { z } from 'zod';
import type { Tally } from '@/lib/core/page';

export const tallySchema = z
  .object({ count: z.int(), totalCents: z.int() })
  .meta({ id: 'Tally' }) satisfies z.ZodType<Tally>;
