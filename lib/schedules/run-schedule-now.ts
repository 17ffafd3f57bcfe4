import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { bankToday } from '@/lib/bank/bank-today';
import { getBank } from '@/lib/bank/get-bank';
import { transaction } from '@/lib/db/client';
import { readContent } from '@/lib/downloads/content';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import type { DownloadView } from '@/lib/downloads/download-view';
import { getDownload } from '@/lib/downloads/get-download';
import { orderDownload, queueDownload, requireRoomInQueue } from '@/lib/downloads/order-download';
import { planFile } from '@/lib/downloads/plan-file';
import { holdSchedule } from './list-schedules';
import { latestCompletePeriod } from './periods';
import { timingOf } from './schedule-timing';

/** Queues the latest complete period, with the caller's own rights. The schedule keeps its place. */
export function runScheduleNow(actor: Actor, id: string): Promise<DownloadView> {
  return transaction(async () => {
    const schedule = await holdSchedule(actor, id);
    requireMayOrder(actor);
    const content = readContent(schedule.content);
    const period = latestCompletePeriod(timingOf(schedule, await getBank()), await bankToday());
    const download = await orderDownload(actor, {
      content,
      plan: await planFile(actor, content),
      period,
      schedule,
    });
    await requireRoomInQueue(actor);
    await queueDownload(download.id, 'asked_for');
    await recordAudit(actor, {
      action: 'schedule.run',
      subjectId: schedule.id,
      clientId: schedule.clientId,
      summary: `Ran the schedule “${schedule.name}” by hand`,
      after: { ...period },
    });
    return getDownload(actor, download.id);
  });
}
