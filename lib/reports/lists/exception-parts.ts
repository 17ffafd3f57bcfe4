import { sql } from '@/lib/db/sql';
import type { ReportColumn } from '../report';

export const OUTCOME_LABELS = {
  open: 'Undecided',
  awaiting_approval: 'Awaiting approval',
  decided_pay: 'Pay',
  decided_return: 'Return',
  defaulted_pay: 'Paid by default',
  defaulted_return: 'Returned by default',
  resolved: 'Resolved by a late issue',
};

/** A key of `OUTCOME_LABELS`, for a row called `exception`. */
export const OUTCOME = sql`(CASE WHEN exception.state IN ('decided', 'defaulted')
  THEN exception.state::text || '_' || exception.decision::text ELSE exception.state::text END)`;

/**
 * To follow `exceptions exception`. It brings the `decider` whose decision stands, and its `approver` if it
 * needed one. Both are null unless a person decided.
 */
export const DECIDERS = sql`
  LEFT JOIN LATERAL (
    SELECT id, author_name AS name, author_role NOT IN ('client_user', 'client_admin') AS is_bank FROM decisions
    WHERE exception_id = exception.id AND source IN ('person', 'request') ORDER BY id DESC LIMIT 1
  ) decider ON exception.state = 'decided'
  LEFT JOIN LATERAL (
    SELECT author_name AS name FROM decisions
    WHERE exception_id = exception.id AND source = 'approval' AND id > decider.id ORDER BY id DESC LIMIT 1
  ) approver ON true`;

export const DECIDED_BY = sql`(decider.name || CASE WHEN decider.is_bank THEN ' (bank)' ELSE '' END
  || coalesce(', approved by ' || approver.name, ''))`;

/** The posted date opens the exception, because an ACH entry has no check number to do so. */
export const POSTED_DATE: ReportColumn = {
  key: 'posted_date',
  label: 'Posted',
  type: 'date',
  link: ({ exception_id }) => (exception_id ? `/exceptions/${exception_id}` : null),
};
