import { z } from 'zod';
import type { Page } from '@/lib/core/page';

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({
    data: z.array(item),
    nextCursor: z.string().nullable(),
    previousCursor: z.string().nullable(),
  });
}

export const createdSchema = z.object({ id: z.string() });

export const waitSchema = z.object({
  wait: z
    .stringbool({ error: 'Give true or false.' })
    .optional()
    .describe('Answer 201 once the file has been processed, whatever its status.'),
});

export const problemDetailsSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string(),
    detail: z.string(),
    errors: z.record(z.string(), z.string()).describe('A message for each input at fault.'),
  })
  .meta({ id: 'Problem' });
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;
