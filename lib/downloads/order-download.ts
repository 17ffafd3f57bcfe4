import type { Actor, Author } from '@/lib/access/actor';
import { toUtcMidnight } from '@/lib/core/dates';
import { conflict } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { StoredDownload } from '@/lib/db/generated/client';
import { enqueue } from '@/lib/db/jobs';
import type { Content } from './content';
import type { Dates, FilePlan } from './plan-file';

interface Order {
  content: Content;
  plan: Pick<FilePlan, 'title' | 'clientId' | 'accountIds'>;
  period: Dates;
  schedule?: { id: string; name: string };
}

/** Records what is to be made. The caller has checked the owner's rights, and sees that it is made. */
export async function orderDownload(
  owner: Pick<Author, 'kind' | 'name'> & { id: string },
  { content, plan, period: { from, to }, schedule }: Order,
): Promise<StoredDownload> {
  return db().storedDownload.create({
    data: {
      clientId: plan.clientId,
      accountIds: plan.accountIds,
      title: schedule?.name ?? plan.title,
      content,
      firstDay: from && toUtcMidnight(from),
      lastDay: to && toUtcMidnight(to),
      ownerKind: owner.kind,
      ownerId: owner.id,
      ownerName: owner.name,
      scheduleId: schedule?.id,
      orderedAt: await currentTime(),
    },
  });
}

/** There are two lanes for the whole bank, so that a month's end leaves workers free for the day's files. */
export function queueDownload(downloadId: string, lane: 'scheduled' | 'asked_for'): Promise<void> {
  return enqueue('make_download', { downloadId }, `downloads:${lane}`);
}

export async function requireRoomInQueue(actor: Actor): Promise<void> {
  const queued = await db().storedDownload.count({ where: { state: 'queued', ownerId: actor.id } });
  if (queued > LIMITS.downloadsQueued)
    throw conflict(
      'too_many_queued',
      `You have ${LIMITS.downloadsQueued} files waiting to be made. Let those finish first.`,
    );
}
