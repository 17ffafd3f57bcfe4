import { type Actor, type Author, SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { fromUtcMidnight } from '@/lib/core/dates';
import { isRefusal, type Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { StoredDownload } from '@/lib/db/generated/client';
import { withSavepoint } from '@/lib/db/savepoint';
import { storeOwnFile } from '@/lib/files/store-own-file';
import { announce } from '@/lib/notifications/announce';
import { type Content, readContent } from './content';
import { failDownload } from './fail-download';
import { findOwner } from './find-owner';
import { type Dates, planFile } from './plan-file';

/** Refusals that time may cure. */
const WORTH_WAITING = ['no_feed', 'missing_day', 'reports_busy'];

async function firstDayOfSchedule(scheduleId: string): Promise<Date | null> {
  const { _min } = await db().storedDownload.aggregate({ where: { scheduleId }, _min: { firstDay: true } });
  return _min.firstDay;
}

/** A scheduled extract of new items reaches back to its schedule's start, for what an earlier file left behind. */
async function datesOf({ scheduleId, firstDay, lastDay }: StoredDownload, content: Content): Promise<Dates> {
  const reachesBack = scheduleId !== null && content.kind === 'extract' && content.onlyNew;
  const start = reachesBack ? await firstDayOfSchedule(scheduleId) : firstDay;
  const [from, to] = [start, lastDay].map((day) => (day ? fromUtcMidnight(day) : undefined));
  return { from, to };
}

async function makeFile(owner: Actor, download: StoredDownload): Promise<StoredDownload> {
  const { id } = download;
  const content = readContent(download.content);
  const { accountIds, make } = await planFile(owner, content);
  const { name: fileName, mediaType, bytes, tally } = await make(await datesOf(download, content), id);
  const fileId = await storeOwnFile(bytes);
  return db().storedDownload.update({
    where: { id },
    data: {
      ...{ state: 'ready', reason: null, accountIds, fileId, fileName, mediaType },
      itemCount: tally?.count,
      totalCents: tally?.totalCents,
      madeAt: await currentTime(),
    },
  });
}

function recordMade(
  author: Author,
  { id, clientId, title, ownerName, fileName, itemCount }: StoredDownload,
): Promise<void> {
  return recordAudit(author, {
    action: 'download.made',
    subjectId: id,
    clientId,
    summary: `Made “${title}”${author === SYSTEM ? ` for ${ownerName}` : ''}`,
    after: { fileName, itemCount },
  });
}

/** For an actor who is waiting for the answer, and so is given any refusal and needs no alert. */
export async function makeAtOnce(actor: Actor, download: StoredDownload): Promise<void> {
  await recordMade(actor, await makeFile(actor, download));
}

async function waitOrFail(download: StoredDownload, refusal: Refusal): Promise<void> {
  const now = (await currentTime()).getTime();
  const isPatient = now < download.orderedAt.getTime() + LIMITS.feedWaitHours * 3_600_000;
  if (!WORTH_WAITING.includes(refusal.code) || !isPatient) return failDownload(download, refusal.message);
  await db().storedDownload.update({
    where: { id: download.id },
    data: {
      state: 'waiting',
      reason: refusal.message,
      retryAt: new Date(now + LIMITS.feedRetryMinutes * 60_000),
    },
  });
}

/** Waits for anyone who is making it, and then finds it only if it is still to be made. */
async function holdQueued(id: string): Promise<StoredDownload | null> {
  await db().$executeRaw`SELECT FROM downloads WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return db().storedDownload.findFirst({ where: { id, state: 'queued' } });
}

/** The file, an extract's marks and the alert commit together. */
export function makeDownload(id: string): Promise<void> {
  return transaction(async () => {
    const download = await holdQueued(id);
    if (!download) return;
    try {
      await recordMade(
        SYSTEM,
        await withSavepoint(async () => makeFile(await findOwner(download), download)),
      );
      await announce({ type: 'download_finished', downloadId: id });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await waitOrFail(download, error);
    }
  });
}

export function abandonDownload(id: string): Promise<void> {
  return transaction(async () => {
    const download = await holdQueued(id);
    if (download)
      await failDownload(download, 'A fault at the bank stopped it. Try again, or tell the bank.');
  });
}

/** Does now what the jobs would do soon. They then find nothing left. */
export async function makeScheduledDownloads(): Promise<void> {
  const queued = await db().storedDownload.findMany({
    where: { state: 'queued', scheduleId: { not: null } },
    select: { id: true },
    orderBy: [{ orderedAt: 'asc' }, { id: 'asc' }],
  });
  for (const { id } of queued) await makeDownload(id);
}
