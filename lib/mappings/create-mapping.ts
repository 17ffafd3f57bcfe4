import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { findClient } from '@/lib/clients/find-client';
import { idSchema, nameSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { claimName } from './claim-name';
import { getMapping } from './get-mapping';
import { definitionSchema, type MappingView } from './mapping-view';
import { requireIssueMapping } from './paid-item-mappings';

export const createMappingSchema = z.strictObject({
  name: nameSchema,
  definition: definitionSchema,
  clientId: idSchema
    .optional()
    .describe("From the bank: whose it is. Left out, it is the bank's own, to assign."),
});

/** Also how a mapping is copied or imported. */
export function createMapping(
  actor: Actor,
  input: z.infer<typeof createMappingSchema>,
): Promise<MappingView> {
  return transaction(async () => {
    requirePermission(actor, 'keep_mappings');
    const { name, definition } = input;
    const clientId = (input.clientId ?? actor.clientId) && (await findClient(actor, input.clientId)).id;
    if (clientId) requireIssueMapping(definition);
    await claimName(clientId, name);

    const now = await currentTime();
    const { id } = await db().mapping.create({
      data: { clientId, name, definition, createdAt: now, updatedAt: now },
    });
    await recordAudit(actor, {
      action: 'mapping.created',
      subjectId: id,
      clientId,
      summary: `Added the mapping “${name}”`,
      after: { name, definition },
    });
    return getMapping(actor, id);
  });
}
