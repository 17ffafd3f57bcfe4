import { z } from 'zod';
import type { Page } from '@/lib/core/page';

const PAGE_LINKS = {
  nextCursor: z.string().nullable().describe('Give it as `cursor` for the next page.'),
  previousCursor: z.string().nullable(),
};

/** Names a wrapper after what it holds, as `CheckList`. One name must stand for one schema, so each is kept. */
function wrapper(suffix: string, more: z.ZodRawShape): (item: z.ZodType) => z.ZodType {
  const made = new WeakMap<z.ZodType, z.ZodType>();
  return (item) => {
    const id = item.meta()?.id;
    const schema =
      made.get(item) ??
      z.object({ data: z.array(item), ...PAGE_LINKS, ...more }).meta(id ? { id: id + suffix } : {});
    made.set(item, schema);
    return schema;
  };
}

const listTallySchema = z
  .object({ count: z.int(), totalCents: z.int().optional().describe('For a list of things with amounts.') })
  .meta({ id: 'ListTally', description: 'Of all the pages together. Given with `tally=true`.' });

export const pageOf = wrapper('Page', {}) as <Item>(item: z.ZodType<Item>) => z.ZodType<Page<Item>>;

export const listOf = wrapper('List', { tally: listTallySchema.optional() });

export const tallyRequestSchema = z.object({
  tally: z
    .stringbool({ error: 'Give true or false.' })
    .optional()
    .describe('Also count and total the whole list.'),
});

export const createdSchema = z.object({ id: z.string() }).meta({ id: 'RecordId' });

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
    code: z.string().describe('Stable, for programs.'),
    detail: z.string().describe('For people.'),
    errors: z.record(z.string(), z.string()).describe('A message for each input at fault.'),
    requestId: z.string().optional().describe("With a 500: finds the fault in the server's log."),
  })
  .meta({ id: 'ProblemDetails' });
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;
