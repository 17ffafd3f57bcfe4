import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { toUtcMidnight } from '@/lib/core/dates';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { AchAction, AchDirection } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { SCREENING } from '../rule-terms';
import { type AchRuleView, RULE_VIEW, toRuleViews } from './rule-view';
import { RULE_STATES } from './vocabulary';

export const ruleFilterSchema = pageRequestSchema.extend({
  ...accountFilterSchema.shape,
  state: z
    .enum([...RULE_STATES, 'current'])
    .optional()
    .describe('`current` is every rule that has neither ended nor expired.'),
  action: z.enum(AchAction).optional(),
  direction: z.enum(AchDirection).optional(),
  originator: textSchema(LIMITS.nameCharacters).optional().describe('Part of a name or a company ID.'),
});
export type RuleFilter = z.infer<typeof ruleFilterSchema>;

const NEWEST_FIRST = { keys: [{ field: 'id', type: 'uuid' }], order: 'desc' } as const;

export async function inState(state: NonNullable<RuleFilter['state']>): Promise<Prisma.AchRuleWhereInput> {
  const today = toUtcMidnight(await bankToday());
  const begun = { OR: [{ startDate: null }, { startDate: { lte: today } }] };
  const unexpired = { OR: [{ endDate: null }, { endDate: { gte: today } }] };
  return {
    current: { endedAt: null, OR: [{ activatedAt: null }, unexpired] },
    awaiting_approval: { activatedAt: null, endedAt: null },
    scheduled: { ...SCREENING, startDate: { gt: today } },
    in_force: { ...SCREENING, AND: [begun, unexpired] },
    expired: { ...SCREENING, endDate: { lt: today } },
    ended: { endedAt: { not: null } },
  }[state];
}

async function matching(actor: Actor, filter: RuleFilter): Promise<Prisma.AchRuleWhereInput> {
  const { state, action, direction, originator } = filter;
  const named = originator && containing(originator);
  return {
    accountId: await viewableAccounts(actor, filter),
    action,
    direction,
    AND: [
      state ? await inState(state) : {},
      named ? { OR: [{ companyName: named }, { companyId: named }] } : {},
    ],
  };
}

export async function listAchRules(actor: Actor, filter: RuleFilter): Promise<Page<AchRuleView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().achRule.findMany({ ...slice, where: { AND: [where, slice.where] }, include: RULE_VIEW }),
  );
  return { ...page, data: await toRuleViews(page.data) };
}

export async function tallyAchRules(actor: Actor, filter: RuleFilter): Promise<{ count: number }> {
  return { count: await db().achRule.count({ where: await matching(actor, filter) }) };
}
