import { z } from 'zod';
import type { ExtractLayout } from '@/lib/db/generated/client';
import { extractDefinitionSchema, STANDARD_EXTRACT } from '@/lib/formats/extract/definition';

export const STANDARD_LAYOUT_ID = 'standard';

export const extractLayoutSchema = z
  .object({
    id: z.string().describe(`"${STANDARD_LAYOUT_ID}" is the ready-made one, which every client has.`),
    clientId: z.string(),
    name: z.string(),
    definition: extractDefinitionSchema,
  })
  .meta({ id: 'ExtractLayout' });
export type ExtractLayoutView = z.infer<typeof extractLayoutSchema>;

export function standardLayout(clientId: string): ExtractLayoutView {
  return { id: STANDARD_LAYOUT_ID, clientId, name: 'Standard CSV', definition: STANDARD_EXTRACT };
}

export function toLayoutView(layout: ExtractLayout): ExtractLayoutView {
  return { ...layout, definition: extractDefinitionSchema.parse(layout.definition) };
}
