import { z } from 'zod';
import { bankToday } from '@/lib/bank/bank-today';
import { getBank } from '@/lib/bank/get-bank';
import { notFound } from '@/lib/core/errors';
import type { Download } from '@/lib/files/read-stored-file';
import { ediFormatSchema } from '@/lib/formats/issue-file/issue-format';
import { BUILT_IN_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import { layoutSample } from '@/lib/formats/issue-file/layouts/sample';
import { definitionSchema } from './mapping-view';

export const layoutViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    definition: z.union([definitionSchema, ediFormatSchema]),
  })
  .meta({ id: 'Layout' });
export type LayoutView = z.infer<typeof layoutViewSchema>;

export function listLayouts(): LayoutView[] {
  return BUILT_IN_LAYOUTS.map(({ id, name, description, mapping }) => ({
    id,
    name,
    description,
    definition: mapping,
  }));
}

/** Nobody's account, so that a sample sent in by mistake is rejected rather than loaded. */
const SAMPLE_ACCOUNT = '999';

export async function downloadLayoutSample(id: string): Promise<Download> {
  const { routingNumber } = await getBank();
  const sample = await layoutSample(id, { today: await bankToday(), account: SAMPLE_ACCOUNT, routingNumber });
  if (!sample) throw notFound('layout');
  return { name: sample.name, bytes: [sample.bytes], audit: 'holds_no_data' };
}
