import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { conflict, notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import type { RuleWithAccount } from './rule-request';

export function requireOpen(account: Account): void {
  if (account.closedAt) throw conflict('account_closed', `${describeAccount(account)} is closed.`);
}

/** Whatever changes a rule or its request for approval takes this lock first. */
export async function lockRule(id: string): Promise<RuleWithAccount> {
  await db().$executeRaw`SELECT FROM ach_rules WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return db().achRule.findUniqueOrThrow({ where: { id }, include: { account: true } });
}

/** Locks a rule that the actor may keep, and returns it as it then is, if it can still be changed. */
export async function holdRule(actor: Actor, id: string, version?: number): Promise<RuleWithAccount> {
  requirePermission(actor, 'keep_ach_rules');
  const found = await db().achRule.findFirst({
    where: { id: asUuid(id), account: { clientId: actor.clientId ?? undefined } },
  });
  if (!found) throw notFound('rule');
  requirePermission(actor, 'keep_ach_rules', found.accountId);

  const rule = await lockRule(found.id);
  if (rule.endedAt) throw conflict('ended', 'This rule has ended. Add a new one in its place.');
  if (rule.version !== (version ?? rule.version)) {
    throw conflict('changed', 'This rule has changed since you opened it. Look at it again first.');
  }
  return rule;
}

/** For work that adds a rule only where there is none, so that two people at once make no twins. */
export function holdRulesOf(accountId: string): Promise<void> {
  return lockName(`ach-rules:${accountId}`);
}
