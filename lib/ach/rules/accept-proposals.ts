import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { findAccount } from '@/lib/clients/find-account';
import { conflict } from '@/lib/core/errors';
import { accountNumberSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { createAchRule } from './create-rule';
import { type Candidate, findCandidates } from './find-candidates';
import { holdRulesOf } from './hold-rule';
import { companyIdSchema, maximumSchema } from './rule-inputs';
import type { AchRuleView } from './rule-view';

export const acceptProposalsSchema = z.strictObject({
  proposals: z
    .array(
      z.strictObject({
        account: accountNumberSchema,
        companyId: companyIdSchema,
        maxAmountCents: maximumSchema.nullable().describe('Null for no limit.'),
      }),
      'List the proposals to accept.',
    )
    .min(1, 'Choose at least one proposal.')
    .max(LIMITS.ruleProposals, `Accept at most ${LIMITS.ruleProposals} at a time.`),
});
type Acceptance = z.infer<typeof acceptProposalsSchema>;

/** What is proposed on an account, by company ID. It stays so until the transaction ends. */
async function holdProposals(actor: Actor, account: Account): Promise<Map<string, Candidate>> {
  requirePermission(actor, 'view', account.id);
  requirePermission(actor, 'keep_ach_rules', account.id);
  await holdRulesOf(account.id);
  const candidates = await findCandidates([account.id]);
  return new Map(candidates.map((candidate) => [candidate.companyId, candidate]));
}

/** Adds a rule for each proposal, all or none. */
export function acceptProposals(actor: Actor, { proposals }: Acceptance): Promise<{ data: AchRuleView[] }> {
  return transaction(async () => {
    requirePermission(actor, 'keep_ach_rules');
    const proposedOn = new Map<string, Map<string, Candidate>>();
    const data = [];
    for (const { account: number, companyId, maxAmountCents } of proposals) {
      const account = await findAccount(actor, number);
      const proposed = proposedOn.get(account.id) ?? (await holdProposals(actor, account));
      proposedOn.set(account.id, proposed);

      const candidate = proposed.get(companyId);
      if (!candidate) {
        throw conflict(
          'not_proposed',
          `Company ID ${companyId} is not proposed on ${describeAccount(account)}: it may have a rule by now. No rule was added.`,
        );
      }
      proposed.delete(companyId);
      const terms = {
        companyId,
        companyName: candidate.companyName,
        secCode: candidate.secCode,
        maxAmountCents,
      };
      data.push(await createAchRule(actor, { account: number, action: 'allow', ...terms }));
    }
    return { data };
  });
}
