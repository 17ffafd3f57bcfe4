import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { type AccountFilter, accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { invariant } from '@/lib/core/errors';
import { toCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { type MemorySort, pageInMemory } from '@/lib/db/page-in-memory';
import { sql } from '@/lib/db/sql';
import { type Candidate, findCandidates } from './find-candidates';
import { shapeOf, shapesResemble } from './similar-names';
import { suggestMaximum } from './suggest-maximum';

export const proposalSchema = accountLabelSchema
  .extend({
    companyId: z.string(),
    companyName: z.string(),
    secCode: z.string().nullable().describe('Null when it has used more than one.'),
    count: z.int(),
    firstDate: z.iso.date(),
    lastDate: z.iso.date(),
    largestCents: z.int(),
    suggestedMaxCents: z.int(),
    resembles: z
      .object({ companyId: z.string(), companyName: z.string(), allowed: z.boolean() })
      .nullable()
      .describe('An allowed or proposed originator with a like name and another company ID.'),
  })
  .meta({ id: 'AchRuleProposal' });
export type RuleProposal = z.infer<typeof proposalSchema>;

export const proposalFilterSchema = accountFilterSchema.extend(pageRequestSchema.shape);

const MOST_FREQUENT: MemorySort<Candidate> = {
  name: 'proposals',
  keysOf: ({ count, companyName, companyId, accountId }) => [-count, companyName, companyId, accountId],
};

type Originator = Pick<Candidate, 'clientId' | 'companyId' | 'companyName'> & { allowed: boolean };

/** Under the names that their rules give them, and those that their entries do. */
function allowedOriginators(actor: Actor, clientIds: readonly string[]): Promise<Originator[]> {
  const scope = accountScope(actor, 'view');
  return db().$queryRaw<Originator[]>`
    SELECT DISTINCT account.client_id AS "clientId", rule.company_id AS "companyId",
      known.name AS "companyName", true AS allowed
    FROM ach_rules rule
    JOIN accounts account ON account.id = rule.account_id
    CROSS JOIN LATERAL (
      SELECT rule.company_name UNION SELECT company_name FROM ach_entries WHERE rule_id = rule.id
    ) known (name)
    WHERE account.client_id = ANY(${clientIds}::uuid[])
      AND ${scope ? sql`account.id = ANY(${scope.in}::uuid[])` : sql`true`}
      AND rule.action = 'allow' AND rule.ended_at IS NULL
      AND rule.company_id IS NOT NULL AND known.name IS NOT NULL
    ORDER BY 2, 3`;
}

function lookAlikeAmong(originators: readonly Originator[]): (one: Candidate) => RuleProposal['resembles'] {
  const known = originators.map((originator) => ({ ...originator, shape: shapeOf(originator.companyName) }));
  return ({ clientId, companyId, companyName }) => {
    const shape = shapeOf(companyName);
    const found = known.find(
      (other) =>
        other.clientId === clientId && other.companyId !== companyId && shapesResemble(shape, other.shape),
    );
    return found
      ? { companyId: found.companyId, companyName: found.companyName, allowed: found.allowed }
      : null;
  };
}

export async function countProposals(actor: Actor, filter: AccountFilter): Promise<number> {
  return (await findCandidates((await viewableAccounts(actor, filter))?.in)).length;
}

/** Allow rules that an account's own history suggests. */
export async function listProposals(
  actor: Actor,
  filter: z.infer<typeof proposalFilterSchema>,
): Promise<Page<RuleProposal>> {
  const candidates = await findCandidates((await viewableAccounts(actor, filter))?.in);
  const page = pageInMemory(MOST_FREQUENT, filter, candidates);
  const accounts = await db().account.findMany({
    where: { id: { in: page.data.map(({ accountId }) => accountId) } },
    select: ACCOUNT_LABEL,
  });
  const labels = new Map(accounts.map((account) => [account.id, toAccountLabel(account)]));
  const lookAlikeOf = lookAlikeAmong([
    ...(await allowedOriginators(
      actor,
      accounts.map(({ client }) => client.id),
    )),
    ...candidates.map((candidate) => ({ ...candidate, allowed: false })),
  ]);

  return mapPage(page, (candidate) => {
    const label = labels.get(candidate.accountId);
    invariant(label, 'an account is never deleted');
    const largestCents = toCents(candidate.largestCents);
    const suggestedMaxCents = suggestMaximum([largestCents]);
    return { ...label, ...candidate, largestCents, suggestedMaxCents, resembles: lookAlikeOf(candidate) };
  });
}
