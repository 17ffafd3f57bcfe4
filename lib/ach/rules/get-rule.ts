import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { type AchRuleView, RULE_VIEW, toRuleViews } from './rule-view';

async function findView(id: string, accountId?: { in: string[] }): Promise<AchRuleView> {
  const where = { id: asUuid(id), accountId };
  const [rule] = await toRuleViews(await db().achRule.findMany({ where, include: RULE_VIEW }));
  if (!rule) throw notFound('rule');
  return rule;
}

export async function getAchRule(actor: Actor, id: string): Promise<AchRuleView> {
  return findView(id, accountScope(actor, 'view'));
}

/** The answer to a change, whose maker has been found entitled to it. */
export function viewOfChanged({ id }: { id: string }): Promise<AchRuleView> {
  return findView(id);
}
