import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { nameSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { claimName } from './claim-name';
import { getMapping, holdMapping } from './get-mapping';
import { definitionSchema, type MappingView } from './mapping-view';
import { requireIssueMapping } from './paid-item-mappings';

export const updateMappingSchema = z.strictObject({
  name: nameSchema.optional(),
  definition: definitionSchema.optional(),
  version: z
    .int32()
    .optional()
    .describe('The version last seen. If it has changed since, the answer is 409 `changed`.'),
});

/** Edits or renames a mapping. Files that were read with it keep it as it was. */
export function updateMapping(
  actor: Actor,
  id: string,
  input: z.infer<typeof updateMappingSchema>,
): Promise<MappingView> {
  return transaction(async () => {
    const before = await holdMapping(actor, id);
    const { name = before.name, definition = before.definition, version = before.version } = input;
    if (version !== before.version) {
      throw conflict('changed', 'Someone else has changed this mapping since you opened it. Open it again.');
    }
    if (before.assigned && definition.fileType !== before.definition.fileType) {
      throw conflict(
        'assigned',
        'This mapping is assigned to a client, so its file type cannot change. Make a copy instead.',
      );
    }
    if (before.usedBy.length > 0) requireIssueMapping(definition);
    await claimName(before.clientId, name, before.id);

    await db().mapping.update({
      where: { id: before.id },
      data: { name, definition, version: version + 1, updatedAt: await currentTime() },
    });
    await recordAudit(actor, {
      action: 'mapping.changed',
      subjectId: before.id,
      clientId: before.clientId,
      summary: input.definition
        ? `Changed the mapping “${name}”`
        : `Renamed the mapping “${before.name}” to “${name}”`,
      before: { name: before.name, definition: before.definition },
      after: { name, definition },
    });
    return getMapping(actor, id);
  });
}
