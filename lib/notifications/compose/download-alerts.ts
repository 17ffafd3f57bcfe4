import { formatPeriod } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { DOWNLOAD_VIEW, toDownloadView } from '@/lib/downloads/download-view';
import { findRecipients } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';

const READY = {
  kind: 'download_ready',
  ending: 'is ready',
  message: `It is kept for ${LIMITS.downloadKeptDays} days.`,
} as const;

/** A reason may name a check, so it stays behind the sign-in. */
const FAILED = {
  kind: 'download_failed',
  ending: 'could not be made',
  message: 'The list of downloads gives the reason.',
} as const;
const STOPPED = {
  ...FAILED,
  message: 'Its schedule has stopped, because its owner may no longer run it.',
} as const;

/** Its owner hears that a file is ready. A failure also goes to the client's admins who could have seen the file. */
export async function downloadFinished(id: string): Promise<AlertDraft[]> {
  const download = await db().storedDownload.findUniqueOrThrow({
    where: { id },
    include: { ...DOWNLOAD_VIEW, schedule: true },
  });
  const { clientId, accountIds, ownerId, state, schedule } = download;
  const failure = schedule?.state === 'stopped' ? STOPPED : FAILED;
  const { kind, ending, message } = state === 'ready' ? READY : failure;

  const clientIds = state === 'ready' || clientId === null ? [] : [clientId];
  const recipients = await findRecipients(kind, { clientIds, userId: ownerId });
  const facts = [
    { label: 'Covers', value: formatPeriod(toDownloadView(download)) },
    { label: 'Ordered by', value: download.ownerName },
  ];
  return recipients
    .filter(
      (to) =>
        to.id === ownerId ||
        (to.role === 'client_admin' &&
          accountIds.every((account) => to.reportableAccountIds.includes(account))),
    )
    .map((to) => ({
      to,
      kind,
      title: `“${download.title}” ${ending}`,
      message,
      facts,
      clientId,
      path: '/downloads',
    }));
}
