import { z } from 'zod';
import { acceptProposals, acceptProposalsSchema } from '@/lib/ach/rules/accept-proposals';
import { blocksCsv } from '@/lib/ach/rules/blocks-csv';
import { editAchRule, editRuleSchema, endAchRule, endRuleSchema } from '@/lib/ach/rules/change-rule';
import { createAchRule, createRuleSchema } from '@/lib/ach/rules/create-rule';
import { getAchRule } from '@/lib/ach/rules/get-rule';
import { listProposals, proposalListSchema } from '@/lib/ach/rules/list-proposals';
import { listAchRules, ruleFilterSchema } from '@/lib/ach/rules/list-rules';
import {
  getStandingRule,
  paidAndAllowedSchema,
  payAndAllow,
  payAndAllowSchema,
  standingRuleSchema,
} from '@/lib/ach/rules/pay-and-allow';
import { accountBlocksSchema, blockReportFilterSchema, reportBlocks } from '@/lib/ach/rules/report-blocks';
import { achRuleViewSchema } from '@/lib/ach/rules/rule-view';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { download, json } from '../operation';
import { pageOf } from '../schemas';

export const ACH_RULES = [
  json({
    method: 'GET',
    path: '/ach-rules',
    summary: 'List ACH rules, newest first',
    query: ruleFilterSchema,
    answer: pageOf(achRuleViewSchema),
    run: ({ actor, query }) => listAchRules(actor, query),
  }),
  json({
    method: 'POST',
    path: '/ach-rules',
    summary: 'Add a rule that allows or blocks ACH entries',
    body: createRuleSchema,
    status: 201,
    answer: achRuleViewSchema,
    run: ({ actor, body }) => createAchRule(actor, body),
  }),
  json({
    method: 'GET',
    path: '/ach-rules/{id}',
    summary: 'Get an ACH rule',
    answer: achRuleViewSchema,
    run: ({ actor, id }) => getAchRule(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/ach-rules/{id}',
    summary: 'Edit an ACH rule. Null clears a field',
    body: editRuleSchema,
    answer: achRuleViewSchema,
    run: ({ actor, id, body }) => editAchRule(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/ach-rules/{id}',
    summary: 'End an ACH rule. It stays on record',
    query: endRuleSchema,
    answer: achRuleViewSchema,
    run: ({ actor, id, query }) => endAchRule(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/ach-rule-proposals',
    summary: "List the allow rules that the accounts' own history suggests",
    query: accountFilterSchema,
    answer: proposalListSchema,
    run: ({ actor, query }) => listProposals(actor, query),
  }),
  json({
    method: 'POST',
    path: '/ach-rule-proposals/accept',
    summary: 'Add a rule for each of several proposals, all or none',
    body: acceptProposalsSchema,
    status: 201,
    answer: z.object({ data: z.array(achRuleViewSchema) }),
    run: ({ actor, body }) => acceptProposals(actor, body),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}/rule',
    summary: "Get the rule that an ACH exception's originator already has, if any",
    answer: standingRuleSchema,
    run: ({ actor, id }) => getStandingRule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/rule',
    summary: 'Pay an ACH exception, and add a rule for its originator or change the one that it has',
    body: payAndAllowSchema,
    answer: paidAndAllowedSchema,
    run: ({ actor, id, body }) => payAndAllow(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/reports/ach-blocks',
    summary: 'Report the ACH filters and blocks in force on each account',
    query: blockReportFilterSchema,
    answer: pageOf(accountBlocksSchema),
    run: ({ actor, query }) => reportBlocks(actor, query),
  }),
  download({
    path: '/reports/ach-blocks.csv',
    summary: 'Download the report of ACH filters and blocks',
    query: accountFilterSchema,
    run: ({ actor, query }) => blocksCsv(actor, query),
  }),
];
