import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { notFound } from '@/lib/core/errors';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { ScheduleState } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { scheduleScope } from './schedule-rights';
import { SCHEDULE_VIEW, type ScheduleRow, type ScheduleView, toScheduleView } from './schedule-view';

export const scheduleFilterSchema = pageRequestSchema.extend({
  clientId: idSchema.optional(),
  state: z.enum(ScheduleState).optional(),
});
type Filter = z.infer<typeof scheduleFilterSchema>;

const BY_NAME = {
  keys: [
    { field: 'name', type: 'text' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'asc',
} as const;

function matching(actor: Actor, { clientId, state }: Filter): Prisma.ScheduleWhereInput {
  return { AND: scheduleScope(actor), clientId: clientId && asUuid(clientId), state };
}

export async function listSchedules(actor: Actor, filter: Filter): Promise<Page<ScheduleView>> {
  const [where, bank] = [matching(actor, filter), await getBank()];
  const page = await keysetPage(BY_NAME, filter, (slice) =>
    db().schedule.findMany({ ...slice, where: { AND: [where, slice.where] }, include: SCHEDULE_VIEW }),
  );
  return mapPage(page, (schedule) => toScheduleView(actor, bank, schedule));
}

export async function countSchedules(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().schedule.count({ where: matching(actor, filter) }) };
}

async function findSchedule(actor: Actor, id: string): Promise<ScheduleRow> {
  const schedule = await db().schedule.findFirst({
    where: { ...scheduleScope(actor), id: asUuid(id) },
    include: SCHEDULE_VIEW,
  });
  if (!schedule) throw notFound('schedule');
  return schedule;
}

/** Holds it until the transaction ends, against a worker that would claim a period and any other change. */
export async function holdSchedule(actor: Actor, id: string): Promise<ScheduleRow> {
  await db().$executeRaw`SELECT FROM schedules WHERE id = ${asUuid(id)}::uuid FOR NO KEY UPDATE`;
  return findSchedule(actor, id);
}

export async function getSchedule(actor: Actor, id: string): Promise<ScheduleView> {
  return toScheduleView(actor, await getBank(), await findSchedule(actor, id));
}
