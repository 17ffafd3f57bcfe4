import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

/**
 * Brings checks up to date with their items, after an item's outcome has changed. A check that was never
 * issued takes the amount of the item that was paid, or else of one that still waits.
 */
export async function refreshPresence(itemIds: Sql): Promise<void> {
  const affected = sql`(account_id, serial) IN (SELECT account_id, serial FROM paid_items WHERE id IN (${itemIds}))`;
  // Locking first lets the update see what another transaction did to a second item of the same check.
  await db().$executeRaw`SELECT FROM issued_checks WHERE ${affected} ORDER BY id FOR NO KEY UPDATE`;
  await db().$executeRaw`
    UPDATE issued_checks known SET (presence, paid_date, amount_cents) = (
      SELECT
        (CASE
          WHEN known.state = 'cleared' OR bool_or(disposition IN ('matched', 'paid')) THEN 'paid'
          WHEN bool_or(disposition = 'pending') THEN 'waiting'
          ELSE 'none'
        END)::presence,
        min(posted_date) FILTER (WHERE disposition IN ('matched', 'paid')),
        CASE WHEN known.state <> 'unissued' THEN known.amount_cents
          ELSE (array_agg(amount_cents ORDER BY disposition IN ('matched', 'paid') DESC, disposition = 'pending' DESC, id))[1]
        END
      FROM paid_items WHERE account_id = known.account_id AND serial = known.serial)
    WHERE ${affected}`;
}
