import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { readContent } from '@/lib/downloads/content';
import { planFile } from '@/lib/downloads/plan-file';
import { getSchedule, holdSchedule } from './list-schedules';
import { requireMayChange } from './schedule-rights';
import type { ScheduleView } from './schedule-view';

export function pauseSchedule(actor: Actor, id: string): Promise<ScheduleView> {
  return transaction(async () => {
    const schedule = await holdSchedule(actor, id);
    requireMayChange(actor, schedule);
    if (schedule.state !== 'active') throw conflict('not_active', 'This schedule is not running.');

    await db().schedule.update({ where: { id: schedule.id }, data: { state: 'paused' } });
    await recordAudit(actor, {
      action: 'schedule.paused',
      subjectId: schedule.id,
      clientId: schedule.clientId,
      summary: `Paused the schedule “${schedule.name}”`,
    });
    return getSchedule(actor, id);
  });
}

/** It goes on from where it left off. Whoever resumes one that had stopped becomes its owner. */
export function resumeSchedule(actor: Actor, id: string): Promise<ScheduleView> {
  return transaction(async () => {
    const schedule = await holdSchedule(actor, id);
    requireMayChange(actor, schedule);
    if (schedule.state === 'active') throw conflict('already_active', 'This schedule is already running.');

    const takesOver = schedule.state === 'stopped';
    if (takesOver && (await planFile(actor, readContent(schedule.content))).clientId !== schedule.clientId)
      throw conflict('client_owned', "Only one of the client's own people can take over its report.");
    const owner = takesOver && { ownerKind: actor.kind, ownerId: actor.id, ownerName: actor.name };
    await db().schedule.update({
      where: { id: schedule.id },
      data: { state: 'active', stopReason: null, ...owner },
    });
    await recordAudit(actor, {
      action: 'schedule.resumed',
      subjectId: schedule.id,
      clientId: schedule.clientId,
      summary: `${takesOver ? 'Took over' : 'Resumed'} the schedule “${schedule.name}”`,
    });
    return getSchedule(actor, id);
  });
}

/** The files that it made stay in the downloads. */
export function deleteSchedule(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    const schedule = await holdSchedule(actor, id);
    requireMayChange(actor, schedule);

    await db().schedule.delete({ where: { id: schedule.id } });
    await recordAudit(actor, {
      action: 'schedule.deleted',
      subjectId: schedule.id,
      clientId: schedule.clientId,
      summary: `Deleted the schedule “${schedule.name}”`,
      before: { name: schedule.name, frequency: schedule.frequency },
    });
    return { id: schedule.id };
  });
}
