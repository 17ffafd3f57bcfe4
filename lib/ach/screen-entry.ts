import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { AchAction, AchDirection, AchPeriod, ExceptionReason } from '@/lib/db/generated/enums';

/** What a rule says. Null stands for any, or for no limit. */
export interface RuleTerms {
  action: AchAction;
  companyId: string | null;
  secCode: string | null;
  direction: AchDirection;
  maxAmountCents: Cents | null;
  maxCount: number | null;
  countPeriod: AchPeriod | null;
  startDate: CalendarDate | null;
  endDate: CalendarDate | null;
}

export interface ScreenedEntry {
  companyId: string;
  secCode: string;
  direction: AchDirection;
  amountCents: Cents;
  postedDate: CalendarDate;
  /** The check register decides it, unless a rule blocks it. */
  asCheck: boolean;
}

export interface Verdict<Rule> {
  reason: Extract<ExceptionReason, `ach_${string}`> | null;
  /** The rule that allowed or blocked the entry, or whose limit it passed. */
  rule: Rule | null;
}

/** Whether a rule speaks of entries of this sort, whatever their amount or date. */
export function covers(
  rule: RuleTerms,
  entry: Pick<ScreenedEntry, 'companyId' | 'secCode' | 'direction'>,
): boolean {
  return (
    rule.direction === entry.direction &&
    (rule.companyId ?? entry.companyId) === entry.companyId &&
    (rule.secCode ?? entry.secCode) === entry.secCode
  );
}

export function isInForce({ startDate, endDate }: RuleTerms, date: CalendarDate): boolean {
  return (startDate ?? date) <= date && date <= (endDate ?? date);
}

export function isLimited({ maxAmountCents, maxCount }: RuleTerms): boolean {
  return maxAmountCents !== null || maxCount !== null;
}

function breadth({ companyId, secCode }: RuleTerms): number {
  return (companyId === null ? 2 : 0) + (secCode === null ? 1 : 0);
}

/**
 * Applies an account's rules to a payment. Where several would do, the narrowest is named.
 * `paidInPeriod` counts the entries that a rule covers and that were paid in this entry's period.
 */
export function screenEntry<Rule extends RuleTerms>(
  rules: readonly Rule[],
  entry: ScreenedEntry,
  paidInPeriod: (rule: Rule) => number,
): Verdict<Rule> {
  const applying = rules
    .filter((rule) => covers(rule, entry) && isInForce(rule, entry.postedDate))
    .sort((one, other) => breadth(one) - breadth(other));
  const isBeyond = (rule: Rule): boolean =>
    (rule.maxAmountCents !== null && entry.amountCents > rule.maxAmountCents) ||
    (rule.maxCount !== null && paidInPeriod(rule) >= rule.maxCount);

  const block = applying.find((rule) => rule.action === 'block' && (!isLimited(rule) || isBeyond(rule)));
  if (block) return { reason: 'ach_blocked', rule: block };
  if (entry.asCheck) return { reason: null, rule: null };

  const allows = applying.filter((rule) => rule.action === 'allow');
  const allowing = allows.find((rule) => !isBeyond(rule));
  if (allowing || entry.direction === 'credit') return { reason: null, rule: allowing ?? null };
  return allows[0]
    ? { reason: 'ach_over_limit', rule: allows[0] }
    : { reason: 'ach_unauthorized', rule: null };
}
