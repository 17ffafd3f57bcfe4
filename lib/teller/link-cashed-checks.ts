import { db } from '@/lib/db/client';
import type { Sql } from '@/lib/db/sql';

/**
 * A check that a teller cashed comes again from the core, as the same item. The teller's record takes the
 * file's place for it, once: a second copy is a duplicate, and so is one converted to ACH.
 * Returns how many were linked.
 */
export function linkCashedChecks(items: Sql, fileId: string): Promise<number> {
  return db().$executeRaw`
    WITH linked AS (
      UPDATE paid_items cashed SET (file_id, position, line, reference, posted_date) =
        (${fileId}::uuid, item.position, item.line, item.reference, item.posted_date)
      FROM (
        SELECT DISTINCT ON (cashed.id) cashed.id, item.position, item.line, item.reference, item.posted_date
        FROM paid_items cashed JOIN ${items} item USING (account_id, serial, amount_cents)
        WHERE cashed.file_id IS NULL AND item.set_aside_as IS NULL AND item.kind = 'check'
        ORDER BY cashed.id, item.position
      ) item
      WHERE cashed.id = item.id
      RETURNING cashed.position)
    DELETE FROM ${items} WHERE position IN (SELECT position FROM linked)`;
}

/** `flagged` holds items that did not match. */
export async function noteCashedPresentedAgain(flagged: Sql): Promise<void> {
  await db().$executeRaw`
    UPDATE teller_inquiries SET presented_again = true
    WHERE item_id IS NOT NULL AND (account_id, serial) IN (
      SELECT account_id, serial FROM ${flagged} WHERE 'duplicate_paid' = ANY (reasons))`;
}
