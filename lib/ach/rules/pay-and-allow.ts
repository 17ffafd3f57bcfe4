import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { conflict, invalid } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import type { AchEntry, AchRule } from '@/lib/db/generated/client';
import { decideException, versionSchema } from '@/lib/exceptions/decisions/decide-exception';
import { type ExceptionView, exceptionViewSchema } from '@/lib/exceptions/exception-view';
import { getException } from '@/lib/exceptions/get-exception';
import { toRuleTerms } from '../rule-terms';
import { covers, isInForce } from '../screen-entry';
import { editAchRule } from './change-rule';
import { createAchRule } from './create-rule';
import { getAchRule } from './get-rule';
import { holdRulesOf } from './hold-rule';
import { companyIdSchema, maximumSchema, ruleFieldsSchema } from './rule-inputs';
import { achRuleViewSchema } from './rule-view';

export const payAndAllowSchema = ruleFieldsSchema
  .pick({ secCode: true, maxCount: true, countPeriod: true })
  .extend({
    maxAmountCents: maximumSchema.nullable().describe('Null for no limit.'),
    version: versionSchema,
    ruleVersion: z
      .int32()
      .nullish()
      .describe("The version last seen of the originator's rule, or null if it had none."),
  });
type PayAndAllowInput = z.infer<typeof payAndAllowSchema>;

export const paidAndAllowedSchema = z.object({ exception: exceptionViewSchema, rule: achRuleViewSchema });
export type PaidAndAllowed = z.infer<typeof paidAndAllowedSchema>;

export const standingRuleSchema = z.object({ rule: achRuleViewSchema.nullable() });
export type StandingRule = z.infer<typeof standingRuleSchema>;

/** The exception's entry, if an allow rule would have let it through. */
async function allowableEntry({ id, reasons }: ExceptionView): Promise<AchEntry> {
  const entry = await db().achEntry.findFirst({ where: { item: { exception: { id } } } });
  if (!entry) throw conflict('not_allowable', 'This is a check. Rules are for ACH entries.');
  if (entry.direction === 'credit') {
    throw conflict('not_allowable', 'A credit needs no allow rule: it posts unless it is blocked.');
  }
  if (reasons.includes('ach_blocked')) {
    throw conflict(
      'not_allowable',
      'A block stopped this entry, and a block beats an allow. Change the block.',
    );
  }
  if (entry.asCheck) {
    throw conflict('not_allowable', 'This is a converted check. It is matched against your issued checks.');
  }
  if (!companyIdSchema.safeParse(entry.companyId).success) {
    throw conflict(
      'not_allowable',
      'This entry has no valid company ID, so no rule can name its originator.',
    );
  }
  return entry;
}

/**
 * The originator's own rule: the one whose limit the entry passed, or one added since. A rule for any
 * originator is never it, since to raise that would raise it for everyone.
 */
async function ownRule(
  { accountId, postedDate }: ExceptionView,
  entry: AchEntry,
): Promise<AchRule | undefined> {
  const rules = await db().achRule.findMany({
    where: { accountId, action: 'allow', companyId: entry.companyId, endedAt: null },
    orderBy: { id: 'desc' },
  });
  const fitting = rules.filter((rule) => {
    const terms = toRuleTerms(rule);
    return covers(terms, entry) && isInForce(terms, postedDate);
  });
  return fitting.find(({ id }) => id === entry.ruleId) ?? fitting[0];
}

/** The rule that `payAndAllow` would change. Where there is none, it adds one. */
export async function getStandingRule(actor: Actor, exceptionId: string): Promise<StandingRule> {
  const exception = await getException(actor, exceptionId);
  const rule = await ownRule(exception, await allowableEntry(exception));
  return { rule: rule ? await getAchRule(actor, rule.id) : null };
}

function requireCovering({ amountCents }: ExceptionView, entry: AchEntry, input: PayAndAllowInput): void {
  if ((input.maxAmountCents ?? amountCents) < amountCents) {
    throw invalid(
      'maxAmountCents',
      `Enter at least ${formatDollars(amountCents)}, the amount of this entry.`,
    );
  }
  if ((input.secCode ?? entry.secCode) !== entry.secCode) {
    throw invalid('secCode', `This entry is ${entry.secCode}. Give that code, or none.`);
  }
}

/** Pays an ACH exception, and allows its originator from now on. Either half may wait for approval. */
export function payAndAllow(
  actor: Actor,
  exceptionId: string,
  input: PayAndAllowInput,
): Promise<PaidAndAllowed> {
  return transaction(async () => {
    const found = await getException(actor, exceptionId);
    requirePermission(actor, 'keep_ach_rules', found.accountId);
    const entry = await allowableEntry(found);
    requireCovering(found, entry, input);

    const { version, ruleVersion, ...limits } = input;
    await holdRulesOf(found.accountId);
    const exception = await decideException(actor, found.id, { decision: 'pay', version });
    const standing = await ownRule(found, entry);
    if (ruleVersion !== undefined && ruleVersion !== (standing?.version ?? null)) {
      throw conflict(
        'changed',
        "This originator's rule has changed since you opened this. Look at it again first.",
      );
    }
    const { companyId, companyName } = entry;
    const rule = standing
      ? await editAchRule(actor, standing.id, { ...limits, version: standing.version })
      : await createAchRule(actor, {
          account: found.account,
          action: 'allow',
          companyId,
          companyName,
          ...limits,
        });
    return { exception, rule };
  });
}
