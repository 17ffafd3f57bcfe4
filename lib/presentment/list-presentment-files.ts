import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { Channel, PresentmentFileStatus } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { NEWEST_FIRST, receivedBetween, receivedBetweenSchema } from '@/lib/files/received-between';
import {
  PRESENTMENT_FILE_VIEW,
  type PresentmentFileView,
  toPresentmentFileView,
} from './presentment-file-view';

export const presentmentFileFilterSchema = z.object({
  ...receivedBetweenSchema.shape,
  status: z.enum(PresentmentFileStatus).optional(),
  channel: z.enum(Channel).optional(),
  ...pageRequestSchema.shape,
});
type Filter = z.infer<typeof presentmentFileFilterSchema>;

async function matching(actor: Actor, filter: Filter): Promise<Prisma.PresentmentFileWhereInput> {
  requireDuty(actor, 'view_bank');
  return { status: filter.status, channel: filter.channel, receivedAt: await receivedBetween(filter) };
}

export async function listPresentmentFiles(actor: Actor, filter: Filter): Promise<Page<PresentmentFileView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().presentmentFile.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      include: PRESENTMENT_FILE_VIEW,
    }),
  );
  return mapPage(page, toPresentmentFileView);
}

export async function tallyPresentmentFiles(actor: Actor, filter: Filter): Promise<Tally> {
  const { _count, _sum } = await db().presentmentFile.aggregate({
    where: await matching(actor, filter),
    _count: true,
    _sum: { totalCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.totalCents) };
}
