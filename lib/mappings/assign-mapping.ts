import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { conflict, notFound } from '@/lib/core/errors';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { getMapping, holdMapping } from './get-mapping';
import type { MappingView } from './mapping-view';
import { requireIssueMapping } from './paid-item-mappings';

export const assignMappingSchema = z.strictObject({
  clientIds: z.array(idSchema).describe('Every client that is to have it. Any other loses it.'),
});

export function assignMapping(
  actor: Actor,
  id: string,
  input: z.infer<typeof assignMappingSchema>,
): Promise<MappingView> {
  return transaction(async () => {
    requireDuty(actor, 'manage_clients');
    const { id: mappingId, name, clientId: ownerId, usedBy, definition } = await holdMapping(actor, id);
    if (ownerId !== null)
      throw conflict('client_owned', "A client's own mapping cannot be assigned. Copy it to the bank first.");

    requireIssueMapping(definition);

    const wanted = [...new Set(input.clientIds.map(asUuid))];
    if ((await db().client.count({ where: { id: { in: wanted } } })) < wanted.length)
      throw notFound('client');
    const had = usedBy.map((client) => client.id);
    const added = wanted.filter((clientId) => !had.includes(clientId));
    const removed = had.filter((clientId) => !wanted.includes(clientId));

    await db().assignedMapping.deleteMany({ where: { mappingId, clientId: { in: removed } } });
    await db().assignedMapping.createMany({ data: added.map((clientId) => ({ mappingId, clientId })) });
    const event = (clientId: string): AuditEvent =>
      added.includes(clientId)
        ? {
            action: 'mapping.assigned',
            subjectId: mappingId,
            clientId,
            summary: `Assigned the mapping “${name}”`,
          }
        : {
            action: 'mapping.unassigned',
            subjectId: mappingId,
            clientId,
            summary: `Unassigned the mapping “${name}”`,
          };
    await recordAudit(actor, [...added, ...removed].map(event));
    return getMapping(actor, id);
  });
}
