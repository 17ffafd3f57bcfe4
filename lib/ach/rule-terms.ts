import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import type { AchRule } from '@/lib/db/generated/client';
import type { RuleTerms } from './screen-entry';

/** The rules that screen what is loaded now. Their own dates say which entries they apply to. */
export const SCREENING = { activatedAt: { not: null }, endedAt: null } as const;

export function toRuleTerms(rule: AchRule): RuleTerms {
  return {
    action: rule.action,
    companyId: rule.companyId,
    secCode: rule.secCode,
    direction: rule.direction,
    maxAmountCents: rule.maxAmountCents === null ? null : toCents(rule.maxAmountCents),
    maxCount: rule.maxCount,
    countPeriod: rule.countPeriod,
    startDate: rule.startDate && fromUtcMidnight(rule.startDate),
    endDate: rule.endDate && fromUtcMidnight(rule.endDate),
  };
}

export interface AccountRule extends RuleTerms {
  id: string;
  accountId: string;
}

export function toAccountRule(rule: AchRule): AccountRule {
  return { id: rule.id, accountId: rule.accountId, ...toRuleTerms(rule) };
}
