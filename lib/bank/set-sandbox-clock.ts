import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict, Refusal } from '@/lib/core/errors';
import { db, inTransaction, transaction } from '@/lib/db/client';
import { expireDownloads } from '@/lib/downloads/expire-downloads';
import { makeScheduledDownloads } from '@/lib/downloads/make-download';
import { runCutoff } from '@/lib/exceptions/run-cutoff';
import { remindOfCutoffs } from '@/lib/notifications/remind-of-cutoffs';
import { settleReadings } from '@/lib/payee/settle-readings';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { queueDueSchedules } from '@/lib/schedules/queue-due-schedules';
import { getBank } from './get-bank';

export const sandboxClockSchema = z.strictObject({
  now: z.iso
    .datetime({ offset: true, error: 'Give an instant, such as 2026-11-27T18:00:00Z.' })
    .regex(/^(19[7-9]|2\d\d)\d-/, 'Give an instant between the years 1970 and 2999.'),
});

/** Stops the clock at `now` for every process, and returns once all that was due by then has run. */
export async function setSandboxClock(actor: Actor, now: Date): Promise<void> {
  await transaction(async () => {
    const { mode, sandboxNow } = await getBank();
    if (mode === 'live') throw new Refusal('not_found', 'not_found', 'Only a sandbox has a clock to set.');
    requireDuty(actor, 'manage_bank');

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
  await expireDownloads();
  await queueDueSchedules();
  // A report reads on a connection of its own, and would miss what an open transaction has written.
  if (!inTransaction()) await makeScheduledDownloads();
}
