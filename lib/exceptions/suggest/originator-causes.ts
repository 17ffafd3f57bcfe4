import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { SCREENING, toRuleTerms } from '@/lib/ach/rule-terms';
import { describeRule } from '@/lib/ach/rules/describe-rule';
import { namesResemble } from '@/lib/ach/rules/similar-names';
import { covers, isInForce } from '@/lib/ach/screen-entry';
import { describeAccount } from '@/lib/clients/account-label';
import { db } from '@/lib/db/client';
import type { AchRule, Prisma } from '@/lib/db/generated/client';
import type { ExceptionView } from '../exception-view';
import type { Suggestion } from './suggestion';

type AchException = ExceptionView & { ach: NonNullable<ExceptionView['ach']> };

/** A rule need not be given a name, so the one on the latest entry that it allowed counts too. */
const WITH_NAMES = {
  account: { select: { nickname: true, number: true } },
  entries: { select: { companyName: true }, orderBy: { itemId: 'desc' }, take: 1 },
} as const;
type NamedRule = Prisma.AchRuleGetPayload<{ include: typeof WITH_NAMES }>;

function sentenceOf(rule: AchRule): string {
  return describeRule({ ...toRuleTerms(rule), companyName: rule.companyName });
}

/** Anyone can put any name on an entry. The company ID is what the sending bank vouches for. */
function impostor({ ach }: AchException, rules: readonly NamedRule[]): Suggestion[] {
  if (rules.some(({ companyId }) => companyId === ach.companyId)) return [];
  for (const { companyId, companyName, entries } of rules) {
    const name = [companyName, entries[0]?.companyName].find(
      (each) => each && namesResemble(each, ach.companyName),
    );
    if (companyId === null || !name) continue;
    const evidence = `You allow “${name}” under company ID ${companyId}. This entry comes from ${ach.companyId}. Ask them, by a number that you already have, before you pay it.`;
    return [{ cause: 'other_company_id', title: 'A familiar name, with another company ID', evidence }];
  }
  return [];
}

function whyNotApplied(rule: NamedRule, { accountId, ach, postedDate }: AchException): string {
  const terms = toRuleTerms(rule);
  if (rule.accountId !== accountId) return `Allowed on ${describeAccount(rule.account)}, but not here`;
  if (rule.endedAt) return 'Its rule was ended';
  if (!rule.activatedAt) return 'Its rule awaits approval';
  if (!covers(terms, ach)) return 'Its rule is for another SEC code';
  if (!isInForce(terms, postedDate)) return 'It falls outside its rule’s dates';
  return 'Its rule came into force after it arrived';
}

/** What an account's rules, and its sisters', have to say of an originator that none of them allowed. */
export async function originatorCauses(actor: Actor, exception: AchException): Promise<Suggestion[]> {
  const { ach, accountId, clientId, reasons } = exception;
  const allows = {
    accountId: accountScope(actor, 'view'),
    account: { clientId },
    action: 'allow',
    direction: 'debit',
  } as const;
  const inForce = await db().achRule.findMany({ where: { ...allows, ...SCREENING }, include: WITH_NAMES });
  if (!reasons.includes('ach_unauthorized')) return impostor(exception, inForce);

  const own = await db().achRule.findFirst({
    // A rule that an approver refused was never the client's word.
    where: {
      ...allows,
      accountId,
      companyId: ach.companyId,
      NOT: { activatedAt: null, endedAt: { not: null } },
    },
    include: WITH_NAMES,
    orderBy: { id: 'desc' },
  });
  const nearMiss = own ?? inForce.find(({ companyId }) => companyId === ach.companyId);
  const missed: Suggestion[] = nearMiss
    ? [
        {
          cause: 'rule_not_applied',
          title: whyNotApplied(nearMiss, exception),
          evidence: `${sentenceOf(nearMiss)}.`,
        },
      ]
    : [];
  return [...impostor(exception, inForce), ...missed];
}
