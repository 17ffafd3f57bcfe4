import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';

const MOST_DAYS = LIMITS.retentionYears * 365;

function periodSchema(unit: string, least: number, most: number): z.ZodInt {
  const message = `Give a whole number of ${unit}, from ${least} to ${formatCount(most)}.`;
  return z.int(message).min(least, message).max(most, message);
}

const purgePeriodSchema = periodSchema('days', LIMITS.purgeMinimumDays, MOST_DAYS).nullable();

const SETTINGS = {
  historyDays: periodSchema('days', LIMITS.historyMinimumDays, MOST_DAYS).describe(
    'How long clients see paid, void and stopped checks, closed exceptions, ACH entries and teller verifications.',
  ),
  outstandingYears: periodSchema('years', 1, LIMITS.retentionYears).describe(
    'How long clients see an outstanding check.',
  ),
  purgeImagesAfterDays: purgePeriodSchema.describe('Null keeps check images for ever.'),
  purgeFilesAfterDays: purgePeriodSchema.describe(
    'Null keeps original and outgoing files for ever. X9 files hold check images too.',
  ),
};

export const retentionSchema = z.object(SETTINGS).meta({ id: 'Retention' });
export type Retention = z.infer<typeof retentionSchema>;

export const changeRetentionSchema = z
  .strictObject({
    ...SETTINGS,
    confirmPurge: z.boolean().describe('Must be true to start purging, or to purge sooner.'),
  })
  .partial();

export async function readRetention(): Promise<Retention> {
  return retentionSchema.parse(await db().bank.findFirstOrThrow());
}

/** Held until the transaction ends, so that nothing is purged under a setting that has been withdrawn. */
export async function holdRetention(): Promise<Retention> {
  await lockName('retention');
  return readRetention();
}

export async function getRetention(actor: Actor): Promise<Retention> {
  requireDuty(actor, 'view_bank');
  return readRetention();
}

function purgesSooner(before: number | null, after: number | null): boolean {
  return (after ?? Infinity) < (before ?? Infinity);
}

export function changeRetention(
  actor: Actor,
  { confirmPurge, ...changes }: z.infer<typeof changeRetentionSchema>,
): Promise<Retention> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    const before = await holdRetention();
    await db().bank.updateMany({ data: changes });
    const after = await readRetention();
    const destroysMore =
      purgesSooner(before.purgeImagesAfterDays, after.purgeImagesAfterDays) ||
      purgesSooner(before.purgeFilesAfterDays, after.purgeFilesAfterDays);
    if (destroysMore && !confirmPurge)
      throw invalid('confirmPurge', 'Purging cannot be undone. Confirm that you mean it, with confirmPurge.');
    await recordAudit(actor, {
      action: 'bank.retention_changed',
      subjectId: 'retention',
      clientId: null,
      summary: `Changed how long records are kept${destroysMore ? ', and confirmed purging' : ''}`,
      before,
      after,
    });
    return after;
  });
}
