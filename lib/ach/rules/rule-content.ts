import { z } from 'zod';
import { toUtcMidnight } from '@/lib/core/dates';
import type { AchRule, Prisma } from '@/lib/db/generated/client';
import { AchAction, AchDirection, AchPeriod } from '@/lib/db/generated/enums';
import { toRuleTerms } from '../rule-terms';

/** All that a person writes in a rule: its terms, and the words that go with them. */
export const ruleContentSchema = z.object({
  action: z.enum(AchAction),
  direction: z.enum(AchDirection),
  companyId: z.string().nullable(),
  companyName: z.string().nullable(),
  secCode: z.string().nullable(),
  maxAmountCents: z.int().nullable(),
  maxCount: z.int().nullable(),
  countPeriod: z.enum(AchPeriod).nullable(),
  startDate: z.iso.date().nullable(),
  endDate: z.iso.date().nullable(),
  notes: z.string().nullable(),
});
export type RuleContent = z.infer<typeof ruleContentSchema>;

export function blankRule(action: AchAction, direction: AchDirection): RuleContent {
  return {
    action,
    direction,
    companyId: null,
    companyName: null,
    secCode: null,
    maxAmountCents: null,
    maxCount: null,
    countPeriod: null,
    startDate: null,
    endDate: null,
    notes: null,
  };
}

export function toRuleContent(rule: AchRule): RuleContent {
  return { ...toRuleTerms(rule), companyName: rule.companyName, notes: rule.notes };
}

export function toRuleColumns(content: RuleContent): Pick<Prisma.AchRuleCreateInput, keyof RuleContent> {
  const { startDate, endDate } = content;
  return {
    ...content,
    startDate: startDate === null ? null : toUtcMidnight(startDate),
    endDate: endDate === null ? null : toUtcMidnight(endDate),
  };
}
