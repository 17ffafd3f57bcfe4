import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere, requireDuty, requirePermission } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { CLIENT_DECISIONS } from './lists/client-decisions';
import { CLIENT_USAGE } from './lists/client-usage';
import { CORRECTIONS } from './lists/corrections';
import { DAILY_AUDIT } from './lists/daily-audit';
import { DAILY_ISSUED } from './lists/daily-issued';
import { EXCEPTION_ITEMS } from './lists/exception-items';
import { ISSUE_ACTIVITY } from './lists/issue-activity';
import { PAID_ITEMS } from './lists/paid-items';
import { PAYEE_MATCH } from './lists/payee-match';
import { STALE_CHECKS } from './lists/stale-checks';
import { STOPS_AND_VOIDS } from './lists/stops-and-voids';
import { CHECK_RECONCILIATION } from './reconciliation/check-reconciliation';
import { OUTSTANDING_CHECKS } from './reconciliation/outstanding-checks';
import { PARTIAL_RECONCILIATION } from './reconciliation/partial-reconciliation';
import { RECONCILIATION_ITEMS } from './reconciliation/reconciliation-items';
import type { Report } from './report';
import { ACCOUNT_RECONCILIATION } from './statement-reports/account-reconciliation';
import { DEPOSIT_RECONCILIATION } from './statement-reports/deposit-reconciliation';
import { STATEMENT_TRANSACTIONS } from './statement-reports/statement-transactions';

/** In the order in which each group lists them. */
const CATALOG: readonly Report[] = [
  DAILY_ISSUED,
  DAILY_AUDIT,
  ISSUE_ACTIVITY,
  STOPS_AND_VOIDS,
  STALE_CHECKS,
  PAID_ITEMS,
  EXCEPTION_ITEMS,
  PAYEE_MATCH,
  CORRECTIONS,
  CLIENT_USAGE,
  CLIENT_DECISIONS,
  OUTSTANDING_CHECKS,
  CHECK_RECONCILIATION,
  RECONCILIATION_ITEMS,
  PARTIAL_RECONCILIATION,
  DEPOSIT_RECONCILIATION,
  ACCOUNT_RECONCILIATION,
  STATEMENT_TRANSACTIONS,
];

/** The name of every choice that some report offers. */
export const CHOICE_NAMES = CATALOG.flatMap(({ filters }) => filters.choices ?? []).map(({ name }) => name);

/** The reports that the actor may run, the unlisted ones too. */
export function reportsFor(actor: Actor): Report[] {
  if (!maySomewhere(actor, 'run_reports')) return [];
  return CATALOG.filter(({ duty }) => duty === undefined || hasDuty(actor, duty));
}

export function findReport(actor: Actor, id: string): Report {
  requirePermission(actor, 'run_reports');
  const report = CATALOG.find((candidate) => candidate.id === id);
  if (!report) throw notFound('report');
  if (report.duty) requireDuty(actor, report.duty);
  return report;
}
