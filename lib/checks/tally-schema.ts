import { z } from 'zod';
import type { Tally } from '@/lib/core/page';

export const tallySchema = z.object({ count: z.int(), totalCents: z.int() }) satisfies z.ZodType<Tally>;
