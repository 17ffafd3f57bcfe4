import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { CHECK_VIEW } from '@/lib/checks/check-view';
import { LIMITS } from '@/lib/core/limits';
import { tallySchema } from '@/lib/checks/tally-schema';
import { db, transaction } from '@/lib/db/client';
import type { KeptReason } from '@/lib/db/generated/enums';
import type { Sql } from '@/lib/db/sql';
import { keptCheckSchema, type KeptCheckView, toKeptCheck } from './back-out-view';
import { findFileToBackOut } from './find-file-to-back-out';
import { planBackOut } from './plan-back-out';

export const backOutPreviewSchema = z
  .object({
    removed: tallySchema.describe('Checks that the file added.'),
    reinstated: tallySchema.describe('Checks that would be outstanding again.'),
    voidAgain: tallySchema.describe('Checks that would be void or stopped again.'),
    kept: tallySchema.describe('Checks that have been presented or changed since.'),
    keptChecks: z.array(keptCheckSchema).describe('The first 100.'),
    needsApproval: z.boolean(),
  })
  .meta({ id: 'BackOutPreview' });
export type BackOutPreview = z.infer<typeof backOutPreviewSchema>;

async function firstKept(plan: Sql): Promise<KeptCheckView[]> {
  const kept = await db().$queryRaw<{ id: bigint; reason: KeptReason }[]>`
    SELECT check_id AS id, kept_reason::text AS reason FROM ${plan} WHERE kept_reason IS NOT NULL
    ORDER BY check_id LIMIT ${LIMITS.problemsInFileRecord}`;
  const checks = await db().issuedCheck.findMany({
    where: { id: { in: kept.map(({ id }) => id) } },
    include: CHECK_VIEW,
  });
  return kept.flatMap(({ id, reason }) =>
    checks.filter((check) => check.id === id).map((check) => toKeptCheck(check, reason)),
  );
}

/** Holds no account, so that looking delays nobody. The back-out plans again when it runs. */
export function previewBackOut(actor: Actor, id: string): Promise<BackOutPreview> {
  return transaction(async () => {
    const file = await findFileToBackOut(actor, id);
    const accountIds = file.accounts.map(({ accountId }) => accountId);
    const { table, tallies, needsApproval } = await planBackOut(file, accountIds);
    return { ...tallies, keptChecks: await firstKept(table), needsApproval };
  });
}
