import type { Cents } from '@/lib/core/money';
import { isLimited, type RuleTerms } from '../screen-entry';

export type Stake = Cents | 'unlimited';

/** Whether `outer` speaks of every entry that `inner` speaks of, on every day. */
function spans(outer: RuleTerms, inner: RuleTerms): boolean {
  return (
    (outer.companyId === null || outer.companyId === inner.companyId) &&
    (outer.secCode === null || outer.secCode === inner.secCode) &&
    (outer.startDate === null || (inner.startDate !== null && outer.startDate <= inner.startDate)) &&
    (outer.endDate === null || (inner.endDate !== null && inner.endDate <= outer.endDate))
  );
}

/** Counts over different periods are not compared: weeks straddle months. */
function limitsAreWithin(after: RuleTerms, before: RuleTerms): boolean {
  return (
    (after.maxAmountCents ?? Infinity) <= (before.maxAmountCents ?? Infinity) &&
    (before.maxCount === null ||
      (after.countPeriod === before.countPeriod && (after.maxCount ?? Infinity) <= before.maxCount))
  );
}

function allowsNoMore(before: RuleTerms, after: RuleTerms): boolean {
  // A count is used up by every entry that its rule covers, so covering fewer leaves room for others.
  const freesCount =
    before.maxCount !== null && (before.companyId !== after.companyId || before.secCode !== after.secCode);
  return spans(before, after) && limitsAreWithin(after, before) && !freesCount;
}

function blocksNoLess(before: RuleTerms, after: RuleTerms): boolean {
  return spans(after, before) && (!isLimited(after) || (isLimited(before) && limitsAreWithin(after, before)));
}

/**
 * The largest entry that a change could newly let through, or null if it only tightens.
 * `before` is null for a new rule, and `after` for one that ends.
 */
export function amountAtStake(before: RuleTerms | null, after: RuleTerms | null): Stake | null {
  if (before?.action === 'block') return after && blocksNoLess(before, after) ? null : 'unlimited';
  if (after?.action !== 'allow' || (before && allowsNoMore(before, after))) return null;
  return after.maxAmountCents ?? 'unlimited';
}
