import { db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import { stageQuery } from '@/lib/db/staging-table';

/** A trace number is unique only among one sender's entries, and a reversal may use its original's. */
const FROM_ANOTHER_SENDER = sql`item.ach_sender IS NOT NULL AND item.ach_sender <> (
  SELECT transaction_code || company_id FROM ach_entries WHERE item_id = earlier.id)`;

const WAYS_TO_BE_THE_SAME_ITEM = [
  // Apart, because an index serves neither half of IS NOT DISTINCT FROM.
  sql`paid_items earlier WHERE earlier.serial = item.serial`,
  sql`paid_items earlier WHERE earlier.serial IS NULL AND item.serial IS NULL`,
  // A later file still has the serial as it was misread, though the client has since corrected it.
  sql`exceptions corrected JOIN paid_items earlier ON earlier.id = corrected.item_id
    WHERE misread AND corrected.account_id = item.account_id AND coalesce(read_serial, 0) = coalesce(item.serial, 0)`,
].map(
  (withSameSerial) => sql`${withSameSerial} AND earlier.account_id = item.account_id
    AND earlier.reference = item.reference AND earlier.amount_cents = item.amount_cents
    AND earlier.posted_date = item.posted_date AND earlier.disposition NOT IN ('repeat', 'backed_out')
    AND (${FROM_ANOTHER_SENDER}) IS NOT TRUE`,
);

const SAME_ITEM = sql`account_id, serial, reference, amount_cents, posted_date, ach_sender`;

function inAnyWay(query: (sameItem: Sql) => Sql): Sql {
  return Prisma.join(WAYS_TO_BE_THE_SAME_ITEM.map(query), ' UNION ');
}

/**
 * The image file and the posting file both carry an item. Its second arrival is not a second payment.
 * An earlier item answers for one copy in a file, and any further copy is left to be matched.
 */
export async function setAsideRepeats(items: Sql): Promise<void> {
  const seenBefore = inAnyWay(
    (sameItem) => sql`
      SELECT position, ${SAME_ITEM} FROM ${items} item WHERE set_aside_as IS NULL AND EXISTS (SELECT FROM ${sameItem})`,
  );
  const copies = await stageQuery(
    'arrived_again',
    sql`
      SELECT *, first_value(position) OVER alike AS first_position, row_number() OVER alike AS turn
      FROM (${seenBefore}) seen WINDOW alike AS (PARTITION BY ${SAME_ITEM} ORDER BY position)`,
  );
  const candidates = inAnyWay(
    (sameItem) => sql`SELECT earlier.id, first_position FROM ${copies} item, ${sameItem} AND turn = 1`,
  );
  const originals = await stageQuery(
    'arrived_before',
    sql`
      SELECT *, row_number() OVER (PARTITION BY first_position ORDER BY id) AS turn
      FROM (SELECT id, min(first_position) AS first_position FROM (${candidates}) found GROUP BY id) earlier`,
  );
  await db().$executeRaw`
    UPDATE ${items} item SET set_aside_as = 'repeat', repeats_id = earlier.id
    FROM ${copies} again JOIN ${originals} earlier USING (first_position, turn) WHERE item.position = again.position`;
}
