import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere, requireDuty, requirePermission } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { CHECK_RECONCILIATION } from './reconciliation/check-reconciliation';
import { OUTSTANDING_CHECKS } from './reconciliation/outstanding-checks';
import { PARTIAL_RECONCILIATION } from './reconciliation/partial-reconciliation';
import { RECONCILIATION_ITEMS } from './reconciliation/reconciliation-items';
import type { Report } from './report';

/** In the order in which each group lists them. */
const CATALOG: readonly Report[] = [
  OUTSTANDING_CHECKS,
  CHECK_RECONCILIATION,
  RECONCILIATION_ITEMS,
  PARTIAL_RECONCILIATION,
];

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
