import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { findAccount } from '@/lib/clients/find-account';
import { accountNumberSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { AchAction, AchDirection } from '@/lib/db/generated/enums';
import { amountAtStake } from './amount-at-stake';
import { viewOfChanged } from './get-rule';
import { requireOpen } from './hold-rule';
import { blankRule, toRuleColumns } from './rule-content';
import { ruleFieldsSchema, withFields } from './rule-inputs';
import { describeChange, mustWait, requestChange } from './rule-request';
import type { AchRuleView } from './rule-view';

export const createRuleSchema = z.strictObject({
  account: accountNumberSchema,
  action: z.enum(AchAction, 'Choose allow or block.'),
  direction: z.enum(AchDirection, 'Choose debit or credit.').optional().describe('By default, debit.'),
  ...ruleFieldsSchema.shape,
});
export type CreateRuleInput = z.infer<typeof createRuleSchema>;

/** An account whose ACH service is off takes rules too, so that they are ready for its first day. */
export function createAchRule(actor: Actor, input: CreateRuleInput): Promise<AchRuleView> {
  return transaction(async () => {
    const { account: number, action, direction = 'debit', ...fields } = input;
    requirePermission(actor, 'keep_ach_rules');
    const account = await findAccount(actor, number);
    requirePermission(actor, 'keep_ach_rules', account.id);
    requireOpen(account);

    const after = withFields(blankRule(action, direction), fields);
    const waits = await mustWait(account, amountAtStake(null, after));
    const now = await currentTime();
    const rule = await db().achRule.create({
      data: {
        ...toRuleColumns(after),
        accountId: account.id,
        authorName: actor.name,
        createdAt: now,
        activatedAt: waits ? null : now,
      },
    });
    if (waits) await requestChange(actor, { ...rule, account }, after);

    await recordAudit(actor, {
      action: waits ? 'ach_rule.requested' : 'ach_rule.added',
      subjectId: rule.id,
      clientId: account.clientId,
      summary: `${waits ? 'Asked to add' : 'Added'} ${describeChange(account, { before: null, after })}`,
      after,
    });
    return viewOfChanged(rule);
  });
}
