import { checkChains } from '@/lib/audit/check-chains';
import { getReport } from '@/lib/reports/get-report';
import { dateOf } from '../model/calendar';
import { claimsOn, type Model, sumOf } from '../model/state';
import { differences } from './differences';
import type { Evidence } from './evidence';

/** In the books, a decision to pay counts only once it is final. */
function outstandingIn(model: Model) {
  const isFinal = ({ exception }) => !exception || exception.final;
  const entries = [...model.checks.values()]
    .filter((check) => check.entry?.state === 'issued' && !claimsOn(model, check).some(isFinal))
    .map(({ entry }) => entry);
  return { count: entries.length, value: sumOf(entries) };
}

/** For the day alone, and for the whole run. */
export async function reconciliationBalances({ model, product, firstDay }: Evidence): Promise<string[]> {
  const to = dateOf(model.now);
  const faults = [];
  for (const from of new Set([to, firstDay])) {
    const { summary } = await getReport(product.bank.admin, 'check-reconciliation', { from, to });
    const closing = summary.at(-1);
    const carried = summary.slice(0, -1).reduce((total, { value }) => total + value, 0);
    if (carried !== closing.value)
      faults.push(
        `from ${from}, the lines add up to ${carried} cents, and the closing total is ${closing.value}`,
      );
    faults.push(...differences(`outstanding checks from ${from}`, outstandingIn(model), closing));
  }
  return faults;
}

export async function auditChainVerifies(): Promise<string[]> {
  const { chains } = await checkChains();
  return chains.flatMap(({ owner, fault }) => (fault ? `${owner}: ${fault.message}` : []));
}
