import { invalid, notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { type Mapping, mappingSchema } from '@/lib/formats/issue-file/mapping';

const HOLDS_PAID_ITEMS = { definition: { path: ['holds'], equals: 'paid_items' } };

/** The bank's mappings for its core's own paid-item files. */
export function paidItemMappings(): Promise<{ id: string; name: string }[]> {
  return db().mapping.findMany({
    where: { ...HOLDS_PAID_ITEMS, clientId: null },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}

export async function findPaidItemMapping(id: string): Promise<Mapping> {
  const saved = await db().mapping.findFirst({
    where: { ...HOLDS_PAID_ITEMS, clientId: null, id: asUuid(id) },
  });
  if (!saved) throw notFound('paid-item mapping');
  return mappingSchema.parse(saved.definition);
}

/** Call for a mapping that a client has, or is about to have. */
export function requireIssueMapping({ holds }: Mapping): void {
  if (holds === 'paid_items')
    throw invalid('definition', "A mapping for paid items is for the bank alone, not for a client's files.");
}
