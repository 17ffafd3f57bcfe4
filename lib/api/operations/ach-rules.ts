import { z } from 'zod';
import { acceptProposals, acceptProposalsSchema } from '@/lib/ach/rules/accept-proposals';
import { blocksCsv } from '@/lib/ach/rules/blocks-csv';
import { editAchRule, editRuleSchema, endAchRule, endRuleSchema } from '@/lib/ach/rules/change-rule';
import { createAchRule, createRuleSchema } from '@/lib/ach/rules/create-rule';
import { getAchRule } from '@/lib/ach/rules/get-rule';
import {
  countProposals,
  listProposals,
  proposalFilterSchema,
  proposalSchema,
} from '@/lib/ach/rules/list-proposals';
import { listAchRules, ruleFilterSchema, tallyAchRules } from '@/lib/ach/rules/list-rules';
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
import { CSV } from '../media-types';
import { download, json, list } from '../operation';
import { pageOf } from '../schemas';

export const ACH_RULES = [
  list({
    path: '/ach-rules',
    name: 'listAchRules',
    summary: 'List ACH rules, newest first',
    needs: ['view'],
    query: ruleFilterSchema,
    item: achRuleViewSchema,
    page: listAchRules,
    tally: tallyAchRules,
  }),
  json({
    method: 'POST',
    path: '/ach-rules',
    name: 'createAchRule',
    summary: 'Add a rule that allows or blocks ACH entries',
    needs: ['keep_ach_rules'],
    body: createRuleSchema,
    status: 201,
    answer: achRuleViewSchema,
    run: ({ actor, body }) => createAchRule(actor, body),
  }),
  json({
    method: 'GET',
    path: '/ach-rules/{id}',
    name: 'getAchRule',
    summary: 'Get an ACH rule',
    needs: ['view'],
    answer: achRuleViewSchema,
    run: ({ actor, id }) => getAchRule(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/ach-rules/{id}',
    name: 'updateAchRule',
    summary: 'Edit an ACH rule. Null clears a field',
    needs: ['keep_ach_rules'],
    body: editRuleSchema,
    answer: achRuleViewSchema,
    run: ({ actor, id, body }) => editAchRule(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/ach-rules/{id}',
    name: 'endAchRule',
    summary: 'End an ACH rule. It stays on record',
    needs: ['keep_ach_rules'],
    query: endRuleSchema,
    answer: achRuleViewSchema,
    run: ({ actor, id, query }) => endAchRule(actor, id, query),
  }),
  list({
    path: '/ach-rule-proposals',
    name: 'listAchRuleProposals',
    summary: "List the allow rules that the accounts' own history suggests",
    needs: ['view'],
    query: proposalFilterSchema,
    item: proposalSchema,
    page: listProposals,
    tally: async (actor, filter) => ({ count: await countProposals(actor, filter) }),
  }),
  json({
    method: 'POST',
    path: '/ach-rule-proposals/accept',
    name: 'acceptAchRuleProposals',
    summary: 'Add a rule for each of several proposals, all or none',
    needs: ['view', 'keep_ach_rules'],
    body: acceptProposalsSchema,
    status: 201,
    answer: z.object({ data: z.array(achRuleViewSchema) }),
    run: ({ actor, body }) => acceptProposals(actor, body),
  }),
  json({
    method: 'GET',
    path: '/exceptions/{id}/rule',
    name: 'getExceptionRule',
    summary: "Get the rule that an ACH exception's originator already has, if any",
    needs: ['view'],
    answer: standingRuleSchema,
    run: ({ actor, id }) => getStandingRule(actor, id),
  }),
  json({
    method: 'POST',
    path: '/exceptions/{id}/rule',
    name: 'payAndAllow',
    summary: 'Pay an ACH exception, and add a rule for its originator or change the one that it has',
    needs: ['view', 'decide_ach', 'keep_ach_rules'],
    body: payAndAllowSchema,
    answer: paidAndAllowedSchema,
    run: ({ actor, id, body }) => payAndAllow(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/reports/ach-blocks',
    name: 'listAchBlocks',
    summary: 'Report the ACH filters and blocks in force on each account',
    needs: ['view'],
    query: blockReportFilterSchema,
    answer: pageOf(accountBlocksSchema),
    run: ({ actor, query }) => reportBlocks(actor, query),
  }),
  download({
    path: '/reports/ach-blocks.csv',
    name: 'downloadAchBlocks',
    summary: 'Download the report of ACH filters and blocks',
    needs: ['view'],
    mediaTypes: CSV,
    query: accountFilterSchema,
    run: ({ actor, query }) => blocksCsv(actor, query),
  }),
];
