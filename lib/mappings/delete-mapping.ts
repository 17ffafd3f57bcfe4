import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { holdMapping } from './get-mapping';

/** Files that were read with the mapping keep their own copy of it. */
export function deleteMapping(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    const { name, definition, ...mapping } = await holdMapping(actor, id);
    if (mapping.assigned) {
      throw conflict(
        'assigned',
        'This mapping is assigned to a client, so it cannot be deleted. Unassign it first.',
      );
    }
    if (await db().fileExpectation.count({ where: { mappingId: mapping.id } })) {
      throw conflict('in_use', 'A file is expected with this mapping. Change that expectation first.');
    }
    const folder = await db().inboundFolder.findFirst({ where: { mappingId: mapping.id } });
    if (folder) {
      throw conflict(
        'in_use',
        `The SFTP folder “${folder.name}” reads its files with this mapping. Change or delete that folder first.`,
      );
    }
    await db().mapping.delete({ where: { id: mapping.id } });
    await recordAudit(actor, {
      action: 'mapping.deleted',
      subjectId: mapping.id,
      clientId: mapping.clientId,
      summary: `Deleted the mapping “${name}”`,
      before: { name, definition },
    });
    return { id: mapping.id };
  });
}
