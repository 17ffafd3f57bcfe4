import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { conflict, notFound } from '@/lib/core/errors';
import { idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { formatDollars, sumCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { formatCount } from '@/lib/core/text';
import { transaction } from '@/lib/db/client';
import { type CheckView, HAS_STATUS, toCheckView } from './check-view';
import { commitChanges } from './commit-changes';
import { findChecks, getCheck } from './get-check';
import { changeTo } from './hand-changes';
import { planChanges } from './plan-changes';

export const voidChecksSchema = z.strictObject({
  ids: z
    .array(idSchema)
    .min(1, 'Choose at least one check.')
    .max(LIMITS.pageRows, `Void at most ${formatCount(LIMITS.pageRows)} checks at a time.`),
  expectedTotalCents: z
    .int()
    .optional()
    .describe('The total that was confirmed. If it has changed since, the answer is 409 `changed`.'),
});

/** Voids outstanding checks, all or none, so that each becomes an exception if it is ever presented. */
export function voidChecks(
  actor: Actor,
  { ids, expectedTotalCents }: z.infer<typeof voidChecksSchema>,
): Promise<Tally> {
  return transaction(async () => {
    const checks = (await findChecks(actor, ids, HAS_STATUS)).map(toCheckView);
    if (checks.length < new Set(ids).size) throw notFound('check');
    for (const { accountId } of checks) requirePermission(actor, 'void', accountId);

    const plan = await planChanges(checks.map((check) => changeTo(check, 'void')));
    const totalCents = sumCents(plan.changes.map(({ after }) => after.amountCents));
    if (totalCents !== (expectedTotalCents ?? totalCents)) {
      throw conflict(
        'changed',
        `These checks now total ${formatDollars(totalCents)}. Look at them again first.`,
      );
    }
    await commitChanges(actor, plan);
    return { count: checks.length, totalCents };
  });
}

export function voidCheck(actor: Actor, id: string): Promise<CheckView> {
  return transaction(async () => {
    await voidChecks(actor, { ids: [id] });
    return getCheck(actor, id);
  });
}
