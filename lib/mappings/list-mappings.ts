import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { asUuid, idSchema, nameSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema, sortOrderSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { MAPPING_VIEW, type MappingView, toMappingView, usableBy, visibleMappings } from './mapping-view';

export const mappingFilterSchema = z.object({
  search: nameSchema.optional().describe("Any part of the mapping's name or, for the bank, of a client's."),
  fileType: z.enum(['delimited', 'fixed', 'excel']).optional(),
  clientId: idSchema.optional(),
  sort: z.enum(['name', 'added']).optional(),
  order: sortOrderSchema.optional(),
  ...pageRequestSchema.shape,
});
type Filter = z.infer<typeof mappingFilterSchema>;

const SORT_KEYS = {
  name: { field: 'name', type: 'text' },
  added: { field: 'createdAt', type: 'date' },
} as const;

function matching(actor: Actor, { search, fileType, clientId }: Filter): Prisma.MappingWhereInput {
  const name = containing(search);
  const forBank = actor.clientId === null;
  const byClientName = forBank ? [{ client: { name } }, { assignments: { some: { client: { name } } } }] : [];
  return {
    AND: [visibleMappings(actor), forBank && clientId ? usableBy(asUuid(clientId)) : {}],
    OR: name && [{ name }, ...byClientName],
    definition: fileType && { path: ['fileType'], equals: fileType },
  };
}

/** Saved mappings, by name. The built-in layouts are listed apart. */
export async function listMappings(actor: Actor, filter: Filter): Promise<Page<MappingView>> {
  const where = matching(actor, filter);
  const keys = [SORT_KEYS[filter.sort ?? 'name'], { field: 'id', type: 'uuid' } as const];
  const page = await keysetPage({ keys, order: filter.order ?? 'asc' }, filter, (slice) =>
    db().mapping.findMany({ ...slice, where: { AND: [where, slice.where] }, include: MAPPING_VIEW }),
  );
  return mapPage(page, (mapping) => toMappingView(actor, mapping));
}

export async function countMappings(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().mapping.count({ where: matching(actor, filter) }) };
}
