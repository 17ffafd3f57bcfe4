import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import type { Prisma } from '@/lib/db/generated/client';
import { lockRule, requireOpen } from './hold-rule';
import { type RuleContent, toRuleContent } from './rule-content';
import { changeOf, describeChange, ruleRequestSchema, type RuleWithAccount } from './rule-request';
import { writeRule } from './write-rule';

// The caller has checked that the reviewer may, and settles the approval in the same transaction.

async function holdRequest(
  ruleId: string,
  request: Prisma.JsonValue,
): Promise<{ rule: RuleWithAccount; after: RuleContent | null }> {
  const { version, after } = ruleRequestSchema.parse(request);
  const rule = await lockRule(ruleId);
  if (rule.version !== version) {
    throw conflict('lapsed', 'This request has lapsed: the rule has been changed since it was made.');
  }
  return { rule, after };
}

export async function approveRule(reviewer: Actor, ruleId: string, request: Prisma.JsonValue): Promise<void> {
  const { rule, after } = await holdRequest(ruleId, request);
  if (after) requireOpen(rule.account);
  await writeRule(rule, after);

  const change = changeOf(rule, after);
  const [event, doing] = !change.before
    ? ['added', 'adding']
    : after
      ? ['changed', 'changing']
      : ['ended', 'ending'];
  await recordAudit(reviewer, {
    action: `ach_rule.${event}`,
    subjectId: rule.id,
    clientId: rule.account.clientId,
    summary: `Approved ${doing} ${describeChange(rule.account, change)}`,
    before: change.before ?? undefined,
    after: after ?? { ended: true },
  });
}

/** A new rule ends unused. One that was in force stays as it is. */
export async function rejectRule(reviewer: Actor, ruleId: string, request: Prisma.JsonValue): Promise<void> {
  const { rule } = await holdRequest(ruleId, request);
  if (rule.activatedAt) return;
  await writeRule(rule, null);
  const before = toRuleContent(rule);
  await recordAudit(reviewer, {
    action: 'ach_rule.rejected',
    subjectId: rule.id,
    clientId: rule.account.clientId,
    summary: `Rejected ${describeChange(rule.account, { before, after: null })}`,
    before,
    after: { ended: true },
  });
}
