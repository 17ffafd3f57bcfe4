import { stageQuery } from '@/lib/db/bulk/staging-table';
import { Prisma } from '@/lib/db/generated/client';
import type { ExceptionReason, PayeeResult } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { compareStagedPayees } from '@/lib/payee/compare-presented-payees';

/** The matching rules, in the order in which an item lists its reasons. A null condition does not apply. */
const RULES: [ExceptionReason, Sql][] = [
  ['duplicate_paid', sql`serial IS NOT NULL AND NOT is_original`],
  ['stop_payment', sql`issued_state = 'stopped'`],
  ['void', sql`issued_state = 'void'`],
  ['no_serial', sql`serial IS NULL`],
  [
    'paid_not_issued',
    sql`serial IS NOT NULL AND issued_state IS NULL AND account.check_service <> 'reverse'`,
  ],
  ['amount_mismatch', sql`issued_state IN ('issued', 'cleared') AND amount_cents <> issued_amount_cents`],
  ['future_dated', sql`posted_date < issued_date`],
  ['stale_dated', sql`posted_date - issued_date > account.stale_after_days`],
  ['payee_mismatch', sql`payee_result = 'mismatch'`],
  ['payee_unreadable', sql`payee_result = 'unreadable'`],
  ['over_limit', sql`amount_cents > account.review_amount_cents`],
  [
    'reverse_review',
    sql`account.check_service = 'reverse' AND amount_cents >= account.reverse_threshold_cents`,
  ],
];

/** The usual `presentedBefore`: the item is not yet counted in its check's presence. */
export const ALREADY_PRESENTED = sql`known.presence <> 'none'`;

const REASONS = Prisma.join(
  RULES.map(([reason, applies]) => sql`CASE WHEN ${applies} THEN ${reason}::exception_reason END`),
);

function applyRules(items: Sql, presentedBefore: Sql, payees: Sql): Sql {
  return sql`
    SELECT compared.*, array_remove(ARRAY[${REASONS}], NULL) AS reasons
    FROM (
      SELECT item.*, known.id AS check_id, payees.result AS payee_result,
        nullif(known.state, 'unissued') AS issued_state,
        CASE WHEN known.state <> 'unissued' THEN known.amount_cents END AS issued_amount_cents,
        known.issue_date AS issued_date, known.payee AS issued_payee,
        (${presentedBefore}) IS NOT TRUE AND 1 = row_number() OVER (
          PARTITION BY item.account_id, item.serial
          ORDER BY (known.state <> 'unissued' AND item.amount_cents = known.amount_cents) IS NOT TRUE, item.position
        ) AS is_original
      FROM ${items} item
      LEFT JOIN issued_checks known USING (account_id, serial)
      LEFT JOIN ${payees} payees USING (position)
    ) compared
    JOIN accounts account ON account.id = compared.account_id`;
}

/**
 * Applies the rules to items, and changes nothing. Files, the teller, late issues and corrections all match through here.
 *
 * `items` has `position`, `kind`, `account_id`, `serial`, `amount_cents`, `posted_date`, `payee` and, once it is kept, `item_id`.
 * `presentedBefore` says, of `item` and its check `known`, whether another item has already taken the serial.
 * The table returned has the items' columns, and `check_id`, `issued_*`, `payee_result`, `is_original`
 * and `reasons`.
 */
export async function matchChecks(items: Sql, presentedBefore: Sql): Promise<Sql> {
  return stageQuery('matched_items', applyRules(items, presentedBefore, await compareStagedPayees(items)));
}

/** As `matchChecks` for one item at position 1, but as a subquery: its two temporary tables would cost more than the match. */
export function matchOneCheck(item: Sql, payeeResult: PayeeResult | null): Sql {
  const payees = sql`(SELECT 1 AS position, ${payeeResult}::payee_result AS result)`;
  return sql`(${applyRules(item, ALREADY_PRESENTED, payees)})`;
}
