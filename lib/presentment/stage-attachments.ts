import { createStagingTable, stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type Sql, sql } from '@/lib/db/sql';
import type { PresentedItem } from '@/lib/formats/presented/item';

/** The images of a cash letter's items, and what their returns will need. */
export interface StagedAttachments {
  /** Without a position, the items were not presented by this file, and only bring images for earlier ones. */
  append(items: readonly PresentedItem[], firstPosition: number | null): Promise<void>;
  /** Returns a table of the `item_id` of each item that has gained a front image. */
  keep(items: Sql, fileId: string): Promise<Sql>;
}

type Attachment = PresentedItem & { position: number | null };

async function keep(attachments: Sql, items: Sql, fileId: string): Promise<Sql> {
  // Subqueries rather than joins: no statistics know the new file, and a join on it would be quadratic.
  const owners = await stageQuery(
    'attachment_owners',
    sql`
      SELECT attachment.number, CASE
        WHEN attachment.position IS NULL THEN (
          SELECT min(id) FROM paid_items
          WHERE account_id = attachment.account_id AND serial = attachment.serial AND reference = attachment.reference
            AND amount_cents = attachment.amount_cents AND disposition NOT IN ('repeat', 'backed_out'))
        ELSE coalesce(item.repeats_id, (
          SELECT id FROM paid_items WHERE file_id = ${fileId}::uuid AND position = attachment.position))
      END AS item_id
      FROM ${attachments} attachment LEFT JOIN ${items} item USING (position)`,
  );
  const owned = sql`${attachments} JOIN ${owners} USING (number)`;
  await db().$executeRaw`
    INSERT INTO item_origins (item_id, x9) SELECT item_id, x9 FROM ${owned} WHERE item_id IS NOT NULL
    ON CONFLICT DO NOTHING`;
  return stageQuery(
    'newly_imaged',
    sql`
      WITH kept AS (
        INSERT INTO item_images (item_id, side, bytes, kept_at)
        SELECT item_id, side::image_side, bytes, ${await currentTime()}::timestamptz
        FROM ${owned}, LATERAL (VALUES ('front', front), ('back', back)) image (side, bytes)
        WHERE item_id IS NOT NULL AND bytes IS NOT NULL
        ON CONFLICT DO NOTHING RETURNING item_id, side)
      SELECT item_id FROM kept WHERE side = 'front'`,
  );
}

/** Only accounts with the service need them. The original file keeps the rest. */
export async function stageAttachments(
  accounts: ReadonlyMap<string, { id: string; checkService: boolean }>,
): Promise<StagedAttachments> {
  let number = 0;
  const table = await createStagingTable<Attachment>('incoming_attachments', {
    number: ['integer', () => ++number],
    position: ['integer', (item) => item.position],
    account_id: ['uuid', (item) => accounts.get(item.account)?.id ?? null],
    serial: ['bigint', (item) => item.serial],
    amount_cents: ['bigint', (item) => item.amountCents],
    reference: ['text', (item) => item.reference],
    x9: ['jsonb', (item) => JSON.stringify(item.x9)],
    front: ['bytea', (item) => item.images?.front ?? null],
    back: ['bytea', (item) => item.images?.back ?? null],
  });
  return {
    append: (items, firstPosition) =>
      table.append(
        items
          .map((item, index) => ({ ...item, position: firstPosition && firstPosition + index }))
          .filter((item) => item.x9 && accounts.get(item.account)?.checkService),
      ),
    async keep(items, fileId) {
      await table.analyze();
      return keep(table.name, items, fileId);
    },
  };
}
