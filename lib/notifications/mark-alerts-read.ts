import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { idSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import { type AlertView, asAlertId, toAlertView } from './alert-view';
import { ownAlerts } from './list-alerts';

export const markAlertsReadSchema = z.strictObject({
  throughId: idSchema.optional().describe('The latest alert seen. Any that came after it stay unread.'),
});

async function markRead(where: Prisma.AlertWhereInput): Promise<{ count: number }> {
  return db().alert.updateMany({ where: { ...where, readAt: null }, data: { readAt: await currentTime() } });
}

export async function markAlertRead(actor: Actor, id: string): Promise<AlertView> {
  const where = { ...ownAlerts(actor), id: asAlertId(id) };
  await markRead(where);
  const alert = await db().alert.findFirst({ where });
  if (!alert) throw notFound('alert');
  return toAlertView(alert);
}

export function markAlertsRead(
  actor: Actor,
  { throughId }: z.infer<typeof markAlertsReadSchema>,
): Promise<{ count: number }> {
  return markRead({
    ...ownAlerts(actor),
    id: throughId === undefined ? undefined : { lte: asAlertId(throughId) },
  });
}

/** For everyone at once, so that a simulated history does not greet a visitor as unread. */
export async function markOldAlertsRead(raisedBefore: Date): Promise<void> {
  await markRead({ raisedAt: { lt: raisedBefore } });
}
