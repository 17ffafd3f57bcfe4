import type { CalendarDate } from '@/lib/core/dates';
import { type Sql, sql } from '@/lib/db/sql';
import { ledgerLines } from '@/lib/ledger/ledger-lines';
import { paymentBookings } from '@/lib/ledger/paid-checks';
import { outstandingChecks, registerAsOf } from '@/lib/ledger/register-as-of';

export interface ArpScope {
  accountIds: readonly string[];
  from: CalendarDate;
  to: CalendarDate;
}

/** The reconciliation's paid line. Here and below, a check is as the register had it when the period ended. */
function payments({ accountIds, from, to }: ArpScope): Sql {
  return sql`
    SELECT account_id, serial, item_id, paid.amount_cents, posted_date, issue_date, reference, notes,
      entry.check_id IS NOT NULL AS is_known
    FROM ${paymentBookings(accountIds)} paid
    LEFT JOIN ${registerAsOf(accountIds, to)} entry USING (account_id, serial)
    WHERE payments = 1 AND day BETWEEN ${from}::date AND ${to}::date`;
}

export function paidItems(scope: ArpScope): Sql {
  return sql`SELECT *, CASE WHEN is_known THEN 'R' ELSE 'P' END AS indicator FROM (${payments(scope)}) paid`;
}

/** Read from the ledger that the Check Reconciliation Summary adds up, so that the two cannot disagree. */
export function completeItems(scope: ArpScope): Sql {
  const { accountIds, from, to } = scope;
  return sql`
    WITH line AS (
      SELECT * FROM ${ledgerLines(accountIds, from, to)} line
      WHERE kind IN ('voided', 'stopped', 'paid_no_issue') AND NOT is_reversal)
    SELECT paid.account_id, paid.serial, item_id, amount_cents, posted_date, issue_date,
      CASE WHEN line.kind IS NULL AND is_known THEN 'R' ELSE 'P' END AS indicator
    FROM (${payments(scope)}) paid LEFT JOIN line USING (item_id)
    UNION ALL
    SELECT account_id, serial, NULL, -effect_cents, NULL, issue_date, CASE kind WHEN 'voided' THEN 'C' ELSE 'S' END
    FROM line LEFT JOIN ${registerAsOf(accountIds, to)} entry USING (account_id, serial) WHERE item_id IS NULL
    UNION ALL
    SELECT account_id, serial, NULL, amount_cents, NULL, issue_date, 'O' FROM ${outstandingChecks(accountIds, to)} entry`;
}
