import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { DownloadState } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { downloadScope } from './download-rights';
import { DOWNLOAD_VIEW, type DownloadView, toDownloadView } from './download-view';

export const downloadFilterSchema = pageRequestSchema.extend({
  clientId: idSchema.optional(),
  scheduleId: idSchema.optional(),
  kind: z.enum(['report', 'export', 'extract']).optional(),
  state: z.enum(DownloadState).optional(),
});
type Filter = z.infer<typeof downloadFilterSchema>;

const NEWEST_FIRST = {
  keys: [
    { field: 'orderedAt', type: 'date' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'desc',
} as const;

function matching(
  actor: Actor,
  { clientId, scheduleId, kind, state }: Filter,
): Prisma.StoredDownloadWhereInput {
  return {
    AND: downloadScope(actor),
    clientId: clientId && asUuid(clientId),
    scheduleId: scheduleId && asUuid(scheduleId),
    content: kind && { path: ['kind'], equals: kind },
    state,
  };
}

export async function listDownloads(actor: Actor, filter: Filter): Promise<Page<DownloadView>> {
  const where = matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().storedDownload.findMany({ ...slice, where: { AND: [where, slice.where] }, include: DOWNLOAD_VIEW }),
  );
  return mapPage(page, toDownloadView);
}

export async function countDownloads(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().storedDownload.count({ where: matching(actor, filter) }) };
}
