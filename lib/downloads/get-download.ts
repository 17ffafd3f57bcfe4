import type { Actor } from '@/lib/access/actor';
import { conflict, notFound, Refusal } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type Download, readStoredFile } from '@/lib/files/read-stored-file';
import { downloadScope } from './download-rights';
import { DOWNLOAD_VIEW, type DownloadView, toDownloadView } from './download-view';

type Row = Parameters<typeof toDownloadView>[0];

async function findDownload(actor: Actor, id: string): Promise<Row> {
  const download = await db().storedDownload.findFirst({
    where: { ...downloadScope(actor), id: asUuid(id) },
    include: DOWNLOAD_VIEW,
  });
  if (!download) throw notFound('download');
  return download;
}

export async function getDownload(actor: Actor, id: string): Promise<DownloadView> {
  return toDownloadView(await findDownload(actor, id));
}

export async function readDownload(actor: Actor, id: string): Promise<Download> {
  const { file, fileName, mediaType, state, reason, clientId, ...download } = await findDownload(actor, id);
  if (state === 'expired')
    throw new Refusal(
      'not_found',
      'expired',
      `A download is kept for ${LIMITS.downloadKeptDays} days, and this one has been removed.`,
    );
  if (!file || fileName === null) throw conflict('not_ready', reason ?? 'This file is still being made.');
  return {
    name: fileName,
    mediaType: mediaType ?? undefined,
    sizeBytes: file.sizeBytes,
    bytes: readStoredFile(file.id),
    audit: {
      action: 'download.downloaded',
      subjectId: download.id,
      clientId,
      summary: `Downloaded “${fileName}”`,
    },
  };
}
