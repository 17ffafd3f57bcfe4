import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { lapseApprovals } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { wholeNumberSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { sql } from '@/lib/db/sql';
import { amountAtStake } from './amount-at-stake';
import { viewOfChanged } from './get-rule';
import { holdRule, requireOpen } from './hold-rule';
import { type RuleContent, toRuleColumns, toRuleContent } from './rule-content';
import { ruleFieldsSchema, withFields } from './rule-inputs';
import { describeChange, mustWait, requestChange, type RuleWithAccount } from './rule-request';
import type { AchRuleView } from './rule-view';
import { writeRule } from './write-rule';

const VERSION_SEEN = "The rule's version last seen. If it has changed since, the answer is 409 `changed`.";

export const editRuleSchema = ruleFieldsSchema.extend({
  version: z.int32().optional().describe(VERSION_SEEN),
});
export const endRuleSchema = z.object({ version: wholeNumberSchema.optional().describe(VERSION_SEEN) });

async function askToChange(actor: Actor, rule: RuleWithAccount, after: RuleContent | null): Promise<void> {
  // A rule that has never screened anything has no standing terms to keep.
  const draft = rule.activatedAt === null && after && toRuleColumns(after);
  const asked = await db().achRule.update({
    where: { id: rule.id },
    data: { ...draft, version: { increment: 1 } },
    include: { account: true },
  });
  await requestChange(actor, asked, after);
}

/** Makes a held rule say `after`, or ends it. It takes the place of any request that was waiting. */
async function change(actor: Actor, rule: RuleWithAccount, after: RuleContent | null): Promise<void> {
  const { account } = rule;
  const before = toRuleContent(rule);
  await lapseApprovals(sql`${rule.id}::uuid`);
  const waits = await mustWait(account, amountAtStake(rule.activatedAt ? before : null, after));
  await (waits ? askToChange(actor, rule, after) : writeRule(rule, after));

  const [asked, done] = after ? ['Asked to change', 'Changed'] : ['Asked to end', 'Ended'];
  await recordAudit(actor, {
    action: waits ? 'ach_rule.requested' : after ? 'ach_rule.changed' : 'ach_rule.ended',
    subjectId: rule.id,
    clientId: account.clientId,
    summary: `${waits ? asked : done} ${describeChange(account, { before, after })}`,
    before,
    after: after ?? { ended: true },
  });
}

/** Changes the fields that are given. A rule's account, action and direction are for life. */
export function editAchRule(
  actor: Actor,
  id: string,
  { version, ...fields }: z.infer<typeof editRuleSchema>,
): Promise<AchRuleView> {
  return transaction(async () => {
    const rule = await holdRule(actor, id, version);
    requireOpen(rule.account);
    const before = toRuleContent(rule);
    const after = withFields(before, fields);
    if (!isDeepStrictEqual(after, before)) await change(actor, rule, after);
    return viewOfChanged(rule);
  });
}

/** The rule is kept, with the entries that it screened. */
export function endAchRule(
  actor: Actor,
  id: string,
  { version }: z.infer<typeof endRuleSchema> = {},
): Promise<AchRuleView> {
  return transaction(async () => {
    const rule = await holdRule(actor, id, version);
    await change(actor, rule, null);
    return viewOfChanged(rule);
  });
}
