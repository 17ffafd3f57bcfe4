import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { unsettledItems } from './unsettled-items';

/** Answers with the items whose images these are. */
export async function findDueImages(keptBefore: Date, among?: bigint[]): Promise<bigint[]> {
  const due = await db().itemImage.findMany({
    where: {
      itemId: among && { in: among },
      purgedAt: null,
      keptAt: { lt: keptBefore },
      NOT: { item: unsettledItems(keptBefore) },
    },
    select: { itemId: true },
    orderBy: { keptAt: 'asc' },
    take: LIMITS.purgeBatchImages,
  });
  return [...new Set(due.map(({ itemId }) => itemId))];
}

/** Each image keeps its row, so that a page can say what became of it. */
export async function purgeImages(itemIds: bigint[], keptBefore: Date, now: Date): Promise<void> {
  const dueIds = await findDueImages(keptBefore, itemIds);
  const clients = await db().$queryRaw<{ clientId: string; count: number }[]>`
    WITH purged AS (
      UPDATE item_images SET bytes = NULL, purged_at = ${now}::timestamptz
      WHERE item_id = ANY (${dueIds}::bigint[])
        AND purged_at IS NULL AND kept_at < ${keptBefore}::timestamptz
      RETURNING item_id)
    SELECT account.client_id AS "clientId", count(DISTINCT item.id)::integer AS count
    FROM purged JOIN paid_items item ON item.id = purged.item_id JOIN accounts account ON account.id = item.account_id
    GROUP BY account.client_id`;
  await recordAudit(
    SYSTEM,
    clients.map(({ clientId, count }) => ({
      action: 'client.images_purged',
      subjectId: clientId,
      clientId,
      summary: `Purged the images of ${countOf(count, 'check')}`,
      after: { receivedBefore: keptBefore.toISOString() },
    })),
  );
}
