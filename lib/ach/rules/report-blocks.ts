import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { DecisionChoice } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { inState } from './list-rules';
import { type AchRuleView, achRuleViewSchema, RULE_VIEW, toRuleViews } from './rule-view';

export const blockReportFilterSchema = pageRequestSchema.extend(accountFilterSchema.shape);
export type BlockReportFilter = z.infer<typeof blockReportFilterSchema>;

export const accountBlocksSchema = accountLabelSchema
  .extend({
    achService: z.boolean(),
    defaultDecision: z
      .enum(DecisionChoice)
      .describe('For an ACH exception that nobody decides, unless it is a duplicate check.'),
    blocksEveryDebit: z.boolean(),
    rules: z.array(achRuleViewSchema).describe('Those in force today, blocks first.'),
  })
  .meta({ id: 'AccountBlocks' });
export type AccountBlocks = z.infer<typeof accountBlocksSchema>;

const BY_NAME = {
  keys: [
    { field: 'clientId', type: 'uuid' },
    { field: 'nickname', type: 'text' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'asc',
} as const;

function blocksEveryDebit(rule: AchRuleView): boolean {
  const narrowing = [rule.companyId, rule.secCode, rule.maxAmountCents, rule.maxCount];
  return rule.action === 'block' && rule.direction === 'debit' && narrowing.every((term) => term === null);
}

/** What protects each open account today. An account with no rule is listed too: that is a finding. */
export async function reportBlocks(actor: Actor, filter: BlockReportFilter): Promise<Page<AccountBlocks>> {
  const where = { id: await viewableAccounts(actor, filter), closedAt: null };
  const accounts = await keysetPage(BY_NAME, filter, (slice) =>
    db().account.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      select: { ...ACCOUNT_LABEL, clientId: true, achService: true, achDefaultDecision: true },
    }),
  );
  const inForce = await toRuleViews(
    await db().achRule.findMany({
      where: { ...(await inState('in_force')), accountId: { in: accounts.data.map(({ id }) => id) } },
      orderBy: [{ action: 'desc' }, { companyName: { sort: 'asc', nulls: 'first' } }, { id: 'asc' }],
      include: RULE_VIEW,
    }),
  );
  return mapPage(accounts, (account) => {
    const rules = inForce.filter(({ accountId }) => accountId === account.id);
    return {
      ...toAccountLabel(account),
      achService: account.achService,
      defaultDecision: account.achDefaultDecision,
      blocksEveryDebit: rules.some(blocksEveryDebit),
      rules,
    };
  });
}
