import { z } from 'zod';
import { bankToday } from '@/lib/bank/bank-today';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import type { CalendarDate } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import type { AchRule, Approval, Prisma } from '@/lib/db/generated/client';
import { toRuleTerms } from '../rule-terms';
import { describeRule } from './describe-rule';
import { ruleContentSchema, toRuleContent } from './rule-content';
import { ruleRequestSchema } from './rule-request';
import { countRuleUse, NEVER_USED, ruleUseSchema } from './rule-use';
import { RULE_STATES, type RuleState } from './vocabulary';

export const achRuleViewSchema = accountLabelSchema
  .extend({
    id: z.string(),
    ...ruleContentSchema.shape,
    description: z.string().describe('The rule in a sentence.'),
    state: z.enum(RULE_STATES),
    achService: z.boolean().describe("While the account's service is off, no rule screens anything."),
    use: ruleUseSchema,
    waiting: z
      .object({
        approvalId: z.string(),
        requestedBy: z.string(),
        after: ruleContentSchema.nullable().describe('What the rule will say, or null if it is to end.'),
      })
      .nullable()
      .describe('What awaits approval. Until then the rule stays as it is.'),
    version: z.int(),
    createdBy: z.string(),
    createdAt: z.iso.datetime(),
    endedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'AchRule' });
export type AchRuleView = z.infer<typeof achRuleViewSchema>;

export const RULE_VIEW = { account: { select: { ...ACCOUNT_LABEL, achService: true } } } as const;

function stateOf(rule: AchRule, today: CalendarDate): RuleState {
  const { startDate, endDate } = toRuleTerms(rule);
  if (rule.endedAt) return 'ended';
  if (!rule.activatedAt) return 'awaiting_approval';
  if (today < (startDate ?? today)) return 'scheduled';
  return (endDate ?? today) < today ? 'expired' : 'in_force';
}

function toWaiting({ id, requesterName, request }: Approval): AchRuleView['waiting'] {
  return { approvalId: id, requestedBy: requesterName, after: ruleRequestSchema.parse(request).after };
}

export async function toRuleViews(
  rules: readonly Prisma.AchRuleGetPayload<{ include: typeof RULE_VIEW }>[],
): Promise<AchRuleView[]> {
  const ids = rules.map(({ id }) => id);
  const today = await bankToday();
  const uses = await countRuleUse(ids);
  const requests = await db().approval.findMany({ where: { subjectId: { in: ids }, state: 'pending' } });
  const waiting = new Map(requests.map((approval) => [approval.subjectId, toWaiting(approval)]));
  return rules.map(({ account, ...rule }) => {
    const content = toRuleContent(rule);
    return {
      id: rule.id,
      ...toAccountLabel(account),
      ...content,
      description: describeRule(content),
      state: stateOf(rule, today),
      achService: account.achService,
      use: uses.get(rule.id) ?? NEVER_USED,
      waiting: waiting.get(rule.id) ?? null,
      version: rule.version,
      createdBy: rule.authorName,
      createdAt: rule.createdAt.toISOString(),
      endedAt: rule.endedAt?.toISOString() ?? null,
    };
  });
}
