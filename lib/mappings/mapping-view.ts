import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere, requirePermission } from '@/lib/access/authorize';
import type { Prisma } from '@/lib/db/generated/client';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';

export const definitionSchema = mappingSchema.meta({ id: 'MappingDefinition' });

export const mappingViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    clientId: z.string().nullable().describe("Null for one of the bank's, which it assigns to clients."),
    usedBy: z
      .array(z.object({ id: z.string(), name: z.string() }))
      .describe('The clients that can upload with it.'),
    assigned: z.boolean(),
    editable: z.boolean(),
    version: z.int(),
    createdAt: z.iso.datetime(),
    definition: definitionSchema,
  })
  .meta({ id: 'Mapping' });
export type MappingView = z.infer<typeof mappingViewSchema>;

const CLIENT = { select: { id: true, name: true } } as const;
export const MAPPING_VIEW = {
  client: CLIENT,
  assignments: { select: { client: CLIENT }, orderBy: { client: { name: 'asc' } } },
} as const;

function mayKeepMappingsOf(actor: Actor, clientId: string | null): boolean {
  return clientId === null ? hasDuty(actor, 'manage_clients') : maySomewhere(actor, 'keep_mappings');
}

/** A client's own mappings, and those that the bank has assigned to it. */
export function usableBy(clientId: string): Prisma.MappingWhereInput {
  return { OR: [{ clientId }, { assignments: { some: { clientId } } }] };
}

export function maySeeMappings(actor: Actor): boolean {
  return hasDuty(actor, 'view_bank') || maySomewhere(actor, 'upload') || maySomewhere(actor, 'keep_mappings');
}

export function visibleMappings(actor: Actor): Prisma.MappingWhereInput {
  if (!maySeeMappings(actor)) requirePermission(actor, 'keep_mappings');
  return actor.clientId === null ? {} : usableBy(actor.clientId);
}

export function toMappingView(
  actor: Actor,
  mapping: Prisma.MappingGetPayload<{ include: typeof MAPPING_VIEW }>,
): MappingView {
  const users = mapping.client ? [mapping.client] : mapping.assignments.map(({ client }) => client);
  return {
    id: mapping.id,
    name: mapping.name,
    clientId: mapping.clientId,
    // One client never learns which others share a mapping with it.
    usedBy: users.filter(({ id }) => id === (actor.clientId ?? id)),
    assigned: mapping.assignments.length > 0,
    editable: mayKeepMappingsOf(actor, mapping.clientId),
    version: mapping.version,
    createdAt: mapping.createdAt.toISOString(),
    definition: mappingSchema.parse(mapping.definition),
  };
}
