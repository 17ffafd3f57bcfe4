import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

/**
 * Brings checks up to date with their items, after an item's outcome has changed. A check that was never
 * issued takes the amount of the item that was paid, or else of one that still waits.
 */
export function refreshPresence(itemIds: Sql): Promise<void> {
  return refreshChecks(sql`SELECT account_id, serial FROM paid_items WHERE id IN (${itemIds})`);
}

/** The same, for the checks that a query names by account and serial. */
export async function refreshChecks(checks: Sql): Promise<void> {
  const affected = sql`(account_id, serial) IN (${checks})`;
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
        CASE WHEN known.state <> 'unissued' OR count(*) = 0 THEN known.amount_cents
          ELSE (array_agg(amount_cents ORDER BY disposition IN ('matched', 'paid') DESC, disposition = 'pending' DESC, id))[1]
        END
      FROM paid_items WHERE account_id = known.account_id AND serial = known.serial)
    WHERE ${affected}`;
}
