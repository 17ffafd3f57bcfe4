import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

const WAYS_TO_HAVE_THE_SAME_SERIAL = [
  // Apart, because an index serves neither half of IS NOT DISTINCT FROM.
  sql`paid_items earlier WHERE earlier.serial = item.serial`,
  sql`paid_items earlier WHERE earlier.serial IS NULL AND item.serial IS NULL`,
  // A later file still has the serial as it was misread, though the client has since corrected it.
  sql`exceptions corrected JOIN paid_items earlier ON earlier.id = corrected.item_id
    WHERE misread AND corrected.account_id = item.account_id AND read_serial IS NOT DISTINCT FROM item.serial`,
];

/** The image file and the posting file both carry an item. Its second arrival is not a second payment. */
export async function setAsideRepeats(items: Sql): Promise<void> {
  for (const withSameSerial of WAYS_TO_HAVE_THE_SAME_SERIAL) {
    const sameItem = sql`${withSameSerial} AND earlier.account_id = item.account_id
      AND earlier.reference = item.reference AND earlier.amount_cents = item.amount_cents
      AND earlier.posted_date = item.posted_date AND earlier.disposition NOT IN ('repeat', 'backed_out')`;
    await db().$executeRaw`
      UPDATE ${items} item SET set_aside_as = 'repeat', repeats_id = (SELECT min(earlier.id) FROM ${sameItem})
      WHERE set_aside_as IS NULL AND EXISTS (SELECT FROM ${sameItem})`;
  }
}
