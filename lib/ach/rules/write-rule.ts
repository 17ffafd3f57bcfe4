import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { AchRule } from '@/lib/db/generated/client';
import { type RuleContent, toRuleColumns } from './rule-content';

/** Puts `after` into effect on a locked rule, or with null, ends it. The caller writes the audit entry. */
export async function writeRule({ id, activatedAt }: AchRule, after: RuleContent | null): Promise<void> {
  const now = await currentTime();
  const changes = after ? { ...toRuleColumns(after), activatedAt: activatedAt ?? now } : { endedAt: now };
  await db().achRule.update({ where: { id }, data: { ...changes, version: { increment: 1 } } });
}
