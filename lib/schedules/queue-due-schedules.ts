import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { findBank } from '@/lib/bank/get-bank';
import { addDays, fromUtcMidnight, type Period, toUtcMidnight } from '@/lib/core/dates';
import { isRefusal, type Refusal } from '@/lib/core/errors';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Schedule } from '@/lib/db/generated/client';
import { transactEach } from '@/lib/db/transact-each';
import { readContent } from '@/lib/downloads/content';
import { failDownload } from '@/lib/downloads/fail-download';
import { findOwner } from '@/lib/downloads/find-owner';
import { orderDownload, queueDownload } from '@/lib/downloads/order-download';
import { planFile } from '@/lib/downloads/plan-file';
import { duePeriods } from './periods';
import { timingOf } from './schedule-timing';

/** Of all the workers that saw it due, one finds it as they saw it. */
async function claim({ id, nextDay, ownerId }: Schedule): Promise<boolean> {
  const held = await db().$executeRaw`
    SELECT FROM schedules
    WHERE id = ${id}::uuid AND state = 'active' AND next_day = ${fromUtcMidnight(nextDay)}::date AND owner_id = ${ownerId}::uuid
    FOR NO KEY UPDATE`;
  return held === 1;
}

/** The period stays unclaimed, so that whoever takes the schedule over gets it. */
async function stop(schedule: Schedule, period: Period, refusal: Refusal): Promise<void> {
  const { id, name, clientId, accountId, ownerKind, ownerId, ownerName } = schedule;
  const stopReason =
    refusal.kind === 'invalid'
      ? refusal.message
      : `${ownerName} may no longer run this, or what it covers is gone.`;
  await db().schedule.update({ where: { id }, data: { state: 'stopped', stopReason } });
  await recordAudit(SYSTEM, {
    action: 'schedule.stopped',
    subjectId: id,
    clientId,
    summary: `Stopped the schedule “${name}”`,
    after: { reason: stopReason },
  });

  const accounts =
    clientId === null ? [] : await db().account.findMany({ where: { clientId, id: accountId ?? undefined } });
  const plan = { title: name, clientId, accountIds: accounts.map((account) => account.id) };
  const owner = { kind: ownerKind, id: ownerId, name: ownerName };
  await failDownload(
    await orderDownload(owner, { content: readContent(schedule.content), plan, period, schedule }),
    stopReason,
  );
}

async function queuePeriods(schedule: Schedule, periods: readonly Period[], whole: Period): Promise<void> {
  if (!(await claim(schedule))) return;
  try {
    const [owner, content] = [await findOwner(schedule), readContent(schedule.content)];
    const plan = await planFile(owner, content);
    for (const period of periods) {
      const { id } = await orderDownload(owner, { content, plan, period, schedule });
      await queueDownload(id, 'scheduled');
    }
    await db().schedule.update({
      where: { id: schedule.id },
      data: { nextDay: toUtcMidnight(addDays(whole.to, 1)) },
    });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    await stop(schedule, whole, error);
  }
}

/** Only orders the files. Jobs make them, so this is quick however large they are. */
export async function queueDueSchedules(): Promise<void> {
  const bank = await findBank();
  if (!bank) return;
  const today = dateIn(bank.timeZone, await currentTime());
  const begun = await db().schedule.findMany({
    where: { state: 'active', nextDay: { lt: toUtcMidnight(today) } },
    orderBy: { id: 'asc' },
  });
  await transactEach(begun, async (schedule) => {
    const from = fromUtcMidnight(schedule.nextDay);
    const periods = duePeriods(timingOf(schedule, bank), from, today);
    const to = periods.at(-1)?.to;
    if (to !== undefined) await queuePeriods(schedule, periods, { from, to });
  });
}
