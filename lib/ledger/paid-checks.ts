import { type Sql, sql } from '@/lib/db/sql';

/** Paper checks and converted ones whose payment was ever final, even if their file was backed out later. */
export function bookedChecks(accountIds: readonly string[]): Sql {
  return sql`(
    SELECT * FROM paid_items
    WHERE account_id = ANY (${accountIds}::uuid[]) AND booked_date IS NOT NULL AND (kind = 'check' OR serial IS NOT NULL))`;
}

/**
 * Each payment on its `day`, with `payments` 1, and each later reversal on its own, with -1. A payment that
 * was backed out while its day was still open never happened.
 */
export function paymentBookings(accountIds: readonly string[]): Sql {
  return sql`(
    SELECT id AS item_id, account_id, serial, amount_cents, posted_date, reference, day, payments
    FROM ${bookedChecks(accountIds)} item, LATERAL (VALUES (booked_date, 1), (reversed_date, -1)) booking (day, payments)
    WHERE day IS NOT NULL AND reversed_date IS DISTINCT FROM booked_date)`;
}

/**
 * The checks that are paid for good: a decision to pay counts from its cutoff, and an account without the
 * service has its checks here too. `issue_*`, `payee` and `notes` are the register's, and null with no issue.
 */
export function paidChecks(accountIds: readonly string[]): Sql {
  return sql`(
    SELECT item.id AS item_id, item.account_id, item.serial, item.amount_cents, item.posted_date, item.booked_date,
      item.reference, item.kind, item.disposition, item.payee AS presented_payee,
      known.id AS check_id, known.amount_cents AS issued_amount_cents, known.issue_date, known.payee, known.notes
    FROM ${bookedChecks(accountIds)} item
    LEFT JOIN issued_checks known
      ON known.account_id = item.account_id AND known.serial = item.serial AND known.state <> 'unissued'
    WHERE item.reversed_date IS NULL)`;
}
