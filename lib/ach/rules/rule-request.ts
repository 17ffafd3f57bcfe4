import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { needsApproval, requestApproval } from '@/lib/approvals/request-approval';
import { describeAccount } from '@/lib/clients/account-label';
import { MAX_ITEM_CENTS } from '@/lib/core/money';
import type { Account, AchRule } from '@/lib/db/generated/client';
import type { Stake } from './amount-at-stake';
import { describeRule } from './describe-rule';
import { type RuleContent, ruleContentSchema, toRuleContent } from './rule-content';

export type RuleWithAccount = AchRule & { account: Account };

/** What an approval holds. It can be carried out only on the version of the rule that it was asked for. */
export const ruleRequestSchema = z.object({ version: z.int(), after: ruleContentSchema.nullable() });

/** `before` is null for a new rule, and `after` for one that ends. */
export type RuleChange =
  { before: null; after: RuleContent } | { before: RuleContent; after: RuleContent | null };

/** What it would mean for a rule to say `after`. Until it is first approved, it is a new rule. */
export function changeOf(rule: AchRule, after: RuleContent | null): RuleChange {
  return rule.activatedAt === null && after
    ? { before: null, after }
    : { before: toRuleContent(rule), after };
}

/** `an ACH rule on Payables ••0300: Allow every debit`, to follow a verb. */
export function describeChange(account: Account, change: RuleChange): string {
  const rule = `an ACH rule on ${describeAccount(account)}`;
  if (change.before === null) return `${rule}: ${describeRule(change.after)}`;
  const [was, is] = [describeRule(change.before), change.after && describeRule(change.after)];
  return is === null || is === was ? `${rule}: ${was}` : `${rule} to: ${is}. Before: ${was}`;
}

export async function mustWait({ clientId }: Account, stake: Stake | null): Promise<boolean> {
  return (
    stake !== null && needsApproval(clientId, 'ach_rule', stake === 'unlimited' ? MAX_ITEM_CENTS : stake)
  );
}

/** Asks that a rule, as it now stands, should come to say `after`, or end. */
export async function requestChange(
  actor: Actor,
  rule: RuleWithAccount,
  after: RuleContent | null,
): Promise<void> {
  const { account, version } = rule;
  const change = changeOf(rule, after);
  const verb = !change.before ? 'Add' : after ? 'Change' : 'End';
  await requestApproval(actor, {
    kind: 'ach_rule',
    clientId: account.clientId,
    accountIds: [account.id],
    // Zero stands for no limit, and keeps the inbox's total a true sum.
    amountCents: after?.action === 'allow' ? (after.maxAmountCents ?? 0) : 0,
    subjectId: rule.id,
    summary: `${verb} ${describeChange(account, change)}`,
    request: { version, after } satisfies z.infer<typeof ruleRequestSchema>,
  });
}
