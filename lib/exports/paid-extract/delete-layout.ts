import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import { getExtractLayout } from './find-layouts';
import { holdLayout } from './hold-layout';

function countSchedulesIn(clientId: string, layoutId: string): Promise<number> {
  const places = [['layoutId'], ['filters', 'layoutId']];
  return db().schedule.count({
    where: { clientId, OR: places.map((path) => ({ content: { path, equals: layoutId } })) },
  });
}

/** The extracts that were made in it can still be downloaded. */
export function deleteExtractLayout(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    await holdLayout(await getExtractLayout(actor, id));
    const { id: layoutId, clientId, ...before } = await getExtractLayout(actor, id);
    requireMayOrder(actor);
    if ((await countSchedulesIn(clientId, layoutId)) > 0)
      throw conflict('in_use', 'A schedule uses this layout. Delete the schedule first.');

    await db().extractLayout.delete({ where: { id: layoutId } });
    await recordAudit(actor, {
      action: 'extract_layout.deleted',
      subjectId: layoutId,
      clientId,
      summary: `Deleted the extract layout “${before.name}”`,
      before,
    });
    return { id: layoutId };
  });
}
