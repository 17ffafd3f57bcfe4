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
import { expireOutbound } from '@/lib/mailboxes/outbound/remove-outbound';
import { forgetOldAlerts } from '@/lib/notifications/forget-old-alerts';
import { remindOfCutoffs } from '@/lib/notifications/remind-of-cutoffs';
import { settleReadings } from '@/lib/payee/settle-readings';
import { purgeOldFiles, purgeOldImages } from '@/lib/retention/run-purge';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { queueDueSchedules } from '@/lib/schedules/queue-due-schedules';
import { getBank } from './get-bank';

export const sandboxClockSchema = z.strictObject({
  now: z.iso
    .datetime({ offset: true, error: 'Give an instant, such as 2026-11-27T18:00:00Z.' })
    .regex(/^(19[7-9]|2\d\d)\d-/, 'Give an instant between the years 1970 and 2999.')
    .meta({ format: 'date-time' }),
});

/** The first time between the two at which a cutoff passes, or a payee that still waits goes to its client. */
async function nextStop(from: Date, until: Date): Promise<Date | null> {
  const between = { gt: from, lt: until };
  const cutoffs = await db().exception.aggregate({
    where: { closedAt: null, deadline: between },
    _min: { deadline: true },
  });
  const readings = await db().payeeReading.aggregate({
    where: { state: { not: 'settled' }, dueAt: { ...between, lt: cutoffs._min.deadline ?? until } },
    _min: { dueAt: true },
  });
  return readings._min.dueAt ?? cutoffs._min.deadline;
}

async function settleDueItems(): Promise<void> {
  await settleReadings();
  await runCutoff({ waitForBusyAccounts: true });
}

/** Without these stops, a jump would make items late and book its payments as though the server had been down. */
async function stopOnTheWay(from: Date, until: Date): Promise<void> {
  for (let stop = await nextStop(from, until); stop; stop = await nextStop(stop, until)) {
    await db().bank.updateMany({ where: { sandboxNow: { lt: stop } }, data: { sandboxNow: stop } });
    await settleDueItems();
  }
}

async function clearAwayOldRecords(): Promise<void> {
  await expireOutbound();
  await forgetOldAlerts();
  for (const purge of [purgeOldImages, purgeOldFiles]) while ((await purge()) > 0);
}

/** Stops the clock at `now` for every process, and returns once all that was due by then has run. */
export async function setSandboxClock(actor: Actor, now: Date): Promise<void> {
  const { mode, sandboxNow } = await getBank();
  if (mode === 'live') throw new Refusal('not_found', 'not_found', 'Only a sandbox has a clock to set.');
  requireDuty(actor, 'manage_bank');

  if (sandboxNow) await stopOnTheWay(sandboxNow, now);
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
  await settleDueItems();
  await writeOutgoingFiles();
  await remindOfCutoffs();
  await alertToMissedFiles();
  await expireDownloads();
  await retryDownloads();
  await queueDueSchedules();
  // The rest is then a worker's: a report would miss what is uncommitted, and a purge commits batch by batch.
  if (inTransaction()) return;
  await makeScheduledDownloads();
  await clearAwayOldRecords();
}
