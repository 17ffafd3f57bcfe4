import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { type AlertView, LATEST_FIRST, toAlertView } from './alert-view';

export const alertFilterSchema = z.object({
  unread: z
    .stringbool({ error: 'Give true or false.' })
    .optional()
    .describe('True leaves out those that were read.'),
  ...pageRequestSchema.shape,
});
export type AlertFilter = z.infer<typeof alertFilterSchema>;

/** Alerts go to people, so an API key has none. */
export function ownAlerts(actor: Actor): Prisma.AlertWhereInput {
  return { userId: actor.id, inProduct: true };
}

export async function listAlerts(actor: Actor, filter: AlertFilter): Promise<Page<AlertView>> {
  const where = { ...ownAlerts(actor), readAt: filter.unread ? null : undefined };
  const page = await keysetPage(LATEST_FIRST, filter, (slice) =>
    db().alert.findMany({ ...slice, where: { AND: [where, slice.where] } }),
  );
  return mapPage(page, toAlertView);
}

export function countUnreadAlerts(actor: Actor): Promise<number> {
  return db().alert.count({ where: { ...ownAlerts(actor), readAt: null } });
}
