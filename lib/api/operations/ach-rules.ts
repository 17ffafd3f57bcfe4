import { createAchRule, createRuleSchema } from '@/lib/ach/rules/create-rule';
import { achRuleViewSchema } from '@/lib/ach/rules/rule-view';
import { json } from '../operation';

export const ACH_RULES = [
  json({
    method: 'POST',
    path: '/ach-rules',
    summary: 'Add a rule that allows or blocks ACH entries',
    body: createRuleSchema,
    status: 201,
    answer: achRuleViewSchema,
    run: ({ actor, body }) => createAchRule(actor, body),
  }),
];
