import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict, Refusal } from '@/lib/core/errors';
import { db, inTransaction, transaction } from '@/lib/db/client';
import { expireDownloads } from '@/lib/downloads/expire-downloads';
import { makeScheduledDownloads } from '@/lib/downloads/make-download';
import { retryDownloads } from '@/lib/downloads/retry-downloads';
import { runCutoff } from '@/lib/exceptions/cutoff/run-cutoff';
import { alertToMissedFiles } from '@/lib/file-expectations/alert-to-missed-files';
import { remindOfCutoffs } from '@/lib/notifications/remind-of-cutoffs';
import { settleReadings } from '@/lib/payee/settle-readings';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { queueDueSchedules } from '@/lib/schedules/queue-due-schedules';
import { getBank } from './get-bank';

export const sandboxClockSchema = z.strictObject({
  now: z.iso
    .datetime({ offset: true, error: 'Give an instant, such as 2026-11-27T18:00:00Z.' })
    .regex(/^(19[7-9]|2\d\d)\d-/, 'Give an instant between the years 1970 and 2999.')
    .meta({ format: 'date-time' }),
});

/** Stops at each cutoff on the way, or a jump of days would book its payments as though the server had been down. */
async function passCutoffs(from: Date, until: Date): Promise<void> {
  const cutoffs = await db().exception.groupBy({
    by: 'deadline',
    where: { closedAt: null, deadline: { gt: from, lt: until } },
    orderBy: { deadline: 'asc' },
  });
  for (const { deadline } of cutoffs) {
    await db().bank.updateMany({ where: { sandboxNow: { lt: deadline } }, data: { sandboxNow: deadline } });
    await runCutoff({ waitForBusyAccounts: true });
  }
}

/** Stops the clock at `now` for every process, and returns once all that was due by then has run. */
export async function setSandboxClock(actor: Actor, now: Date): Promise<void> {
  const { mode, sandboxNow } = await getBank();
  if (mode === 'live') throw new Refusal('not_found', 'not_found', 'Only a sandbox has a clock to set.');
  requireDuty(actor, 'manage_bank');

  if (sandboxNow) await passCutoffs(sandboxNow, now);
  await transaction(async () => {
    const { count } = await db().bank.updateMany({
      where: { OR: [{ sandboxNow: null }, { sandboxNow: { lte: now } }] },
      data: { sandboxNow: now },
    });
    if (count === 0) throw conflict('clock_backward', 'The sandbox clock only moves forward.');
    await recordAudit(actor, {
      action: 'bank.clock_set',
      subjectId: 'clock',
      clientId: null,
      summary: 'Moved the sandbox clock',
      before: { now: sandboxNow?.toISOString() ?? null },
      after: { now: now.toISOString() },
    });
  });
  await settleReadings();
  await runCutoff({ waitForBusyAccounts: true });
  await writeOutgoingFiles();
  await remindOfCutoffs();
  await alertToMissedFiles();
  await expireDownloads();
  await retryDownloads();
  await queueDueSchedules();
  // A report reads on a connection of its own, and would miss what an open transaction has written.
  if (!inTransaction()) await makeScheduledDownloads();
}
