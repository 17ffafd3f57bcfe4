import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import type { Tally } from '@/lib/core/page';
import { transaction } from '@/lib/db/client';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import type { DownloadView } from '@/lib/downloads/download-view';
import { getDownload } from '@/lib/downloads/get-download';
import { makeAtOnce } from '@/lib/downloads/make-download';
import { orderDownload, queueDownload, requireRoomInQueue } from '@/lib/downloads/order-download';
import { planFile } from '@/lib/downloads/plan-file';
import { type ExportFilter, exportFilterSchema, findExportScope } from '../export-scope';
import { extractItems, tallyItems } from './extract-items';
import { findLayoutOf } from './find-layouts';

export const extractOrderSchema = exportFilterSchema
  .safeExtend({
    layoutId: idSchema.optional().describe('By default, the standard layout.'),
    onlyNew: z
      .boolean()
      .default(false)
      .describe('Leave out the items that an extract in this layout has held.'),
  })
  .strict();
export const extractQuerySchema = exportFilterSchema.safeExtend({
  layoutId: idSchema.optional(),
  onlyNew: z.stringbool({ error: 'Give true or false.' }).default(false),
});
type ExtractOrder = ExportFilter & { layoutId?: string; onlyNew: boolean };

/** What an extract would hold, were it made now. */
export async function tallyExtract(actor: Actor, order: ExtractOrder): Promise<Tally> {
  const scope = await findExportScope(actor, order);
  const layout = await findLayoutOf(scope.client.id, order.layoutId);
  return tallyItems(extractItems(scope, order.onlyNew ? layout.id : undefined));
}

/** Answers with the extract made or, when it is large, queued. Either way its items are marked as it is stored. */
export function orderExtract(actor: Actor, order: ExtractOrder): Promise<DownloadView> {
  return transaction(async () => {
    requireMayOrder(actor);
    const { client, account, from, to } = await findExportScope(actor, order);
    const { id: layoutId } = await findLayoutOf(client.id, order.layoutId);
    const content = {
      kind: 'extract',
      layoutId,
      onlyNew: order.onlyNew,
      clientId: client.id,
      accountId: account?.id,
    } as const;
    const download = await orderDownload(actor, {
      content,
      plan: await planFile(actor, content),
      period: { from, to },
    });

    if ((await tallyExtract(actor, order)).count <= LIMITS.extractItemsAtOnce) {
      await makeAtOnce(actor, download);
    } else {
      await requireRoomInQueue(actor);
      await queueDownload(download.id, 'asked_for');
    }
    return getDownload(actor, download.id);
  });
}
