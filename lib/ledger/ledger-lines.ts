import { bankDayOf } from '@/lib/bank/bank-day';
import type { CalendarDate } from '@/lib/core/dates';
import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { LineKind } from './line-kinds';
import { paymentBookings } from './paid-checks';

/** `turn` orders a check's changes. The file that added it in bulk left no event, and is turn 0. */
function registerSteps(accountIds: readonly string[]): Sql {
  return sql`
    SELECT account_id, serial, ${bankDayOf(sql`origin.processed_at`)} AS day, 0 AS side, 0::bigint AS turn,
      true AS is_issue, NULL::text AS old_state, NULL::bigint AS old_cents,
      coalesce(first.before ->> 'state', known.state::text) AS new_state,
      coalesce((first.before ->> 'amountCents')::bigint, known.amount_cents) AS new_cents,
      0 AS payments, NULL::bigint AS paid_cents
    FROM issued_checks known JOIN issue_files origin ON origin.id = known.origin_file_id
    LEFT JOIN LATERAL (SELECT before FROM check_events WHERE check_id = known.id ORDER BY id LIMIT 1) first ON true
    WHERE account_id = ANY (${accountIds}::uuid[])
    UNION ALL
    SELECT account_id, serial, ${bankDayOf(sql`at`)}, 0, event.id, type = 'issue',
      before ->> 'state', (before ->> 'amountCents')::bigint, after ->> 'state', (after ->> 'amountCents')::bigint, 0, NULL
    FROM issued_checks known JOIN check_events event ON event.check_id = known.id
    WHERE account_id = ANY (${accountIds}::uuid[])`;
}

/** Within a day, what is undone comes before what is paid. */
function paymentSteps(accountIds: readonly string[]): Sql {
  return sql`
    SELECT account_id, serial, day, 2 + payments, item_id, false, NULL, NULL, NULL, NULL, payments, amount_cents
    FROM ${paymentBookings(accountIds)} booking`;
}

const [WAS_ISSUED, IS_ISSUED] = [sql`old_state = 'issued'`, sql`new_state = 'issued'`];
const BECAME_ISSUED = sql`${IS_ISSUED} AND old_state IS DISTINCT FROM 'issued'`;
const UNPAID = sql`other_payments = 0`;
const PAID = sql`payments * paid_cents`;

/** When a step gives a line of each kind, and what that adds to the outstanding total. Null does not apply. */
const LINES: Record<LineKind, [applies: Sql, effect: Sql]> = {
  issued: [sql`${BECAME_ISSUED} AND is_issue`, sql`new_cents`],
  issued_after_paid: [sql`${BECAME_ISSUED} AND is_issue AND NOT ${UNPAID}`, sql`-new_cents`],
  reinstated: [sql`${BECAME_ISSUED} AND NOT is_issue AND ${UNPAID}`, sql`new_cents`],
  voided: [sql`${WAS_ISSUED} AND new_state = 'void' AND ${UNPAID}`, sql`-old_cents`],
  stopped: [sql`${WAS_ISSUED} AND new_state = 'stopped' AND ${UNPAID}`, sql`-old_cents`],
  removed: [sql`${WAS_ISSUED} AND new_state IN ('unissued', 'cleared') AND ${UNPAID}`, sql`-old_cents`],
  amount_edited: [
    sql`${WAS_ISSUED} AND ${IS_ISSUED} AND new_cents <> old_cents AND ${UNPAID}`,
    sql`new_cents - old_cents`,
  ],
  paid: [sql`payments = 1`, sql`-paid_cents`],
  payment_reversed: [sql`payments = -1`, sql`paid_cents`],
  paid_other_amount: [
    sql`${UNPAID} AND state = 'issued' AND paid_cents <> issued_cents`,
    sql`payments * (paid_cents - issued_cents)`,
  ],
  paid_again: [sql`NOT ${UNPAID} OR state = 'cleared'`, PAID],
  paid_cancelled: [sql`${UNPAID} AND state IN ('void', 'stopped')`, PAID],
  paid_no_issue: [sql`${UNPAID} AND coalesce(state, 'unissued') = 'unissued'`, PAID],
};

const LINES_OF_A_STEP = Prisma.join(
  Object.entries(LINES).map(
    ([kind, [applies, effect]]) => sql`(${kind}, CASE WHEN ${applies} THEN ${effect} END)`,
  ),
);

/**
 * Everything that moved the outstanding total from one day through another: `account_id`, `serial`, `day`,
 * `kind`, `effect_cents`, `is_reversal`, and `item_id` on a payment's lines. `side`, `turn` and `kind` order a
 * check's lines within a day, where the register's changes come before payments.
 *
 * Every line is worked out from its own event, so their sum is a real check on `outstandingChecks`.
 */
export function ledgerLines(accountIds: readonly string[], from: CalendarDate, to: CalendarDate): Sql {
  return sql`(
    SELECT account_id, serial, day, side, turn, kind, effect_cents, payments < 0 AS is_reversal,
      CASE WHEN payments <> 0 THEN turn END AS item_id
    FROM (
      SELECT *, first_value(new_state) OVER since_change AS state, first_value(new_cents) OVER since_change AS issued_cents
      FROM (
        SELECT *, count(new_state) OVER so_far AS changes,
          CASE WHEN serial IS NULL THEN 0 ELSE sum(payments) OVER so_far - greatest(payments, 0) END AS other_payments
        FROM (${registerSteps(accountIds)} UNION ALL ${paymentSteps(accountIds)}) step
        WHERE day <= ${to}::date
        WINDOW so_far AS (PARTITION BY account_id, serial ORDER BY day, side, turn ROWS UNBOUNDED PRECEDING)
      ) counted
      WINDOW since_change AS (PARTITION BY account_id, serial, changes ORDER BY day, side, turn)
    ) known,
      LATERAL (VALUES ${LINES_OF_A_STEP}) line (kind, effect_cents)
    WHERE day >= ${from}::date AND effect_cents IS NOT NULL)`;
}
