import type { Task } from 'graphile-worker';
import { z } from 'zod';
import { forgetOldAnswers } from '@/lib/api/idempotency';
import type { JobPayloads } from '@/lib/db/jobs';
import { expireDownloads } from '@/lib/downloads/expire-downloads';
import { abandonDownload, makeDownload } from '@/lib/downloads/make-download';
import { retryDownloads } from '@/lib/downloads/retry-downloads';
import { abandonTrial, runTrial } from '@/lib/drafts/run-trial';
import { runCutoff } from '@/lib/exceptions/cutoff/run-cutoff';
import { alertToMissedFiles } from '@/lib/file-expectations/alert-to-missed-files';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { abandonBackOut, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { abandonIssueFile, issueFilesAhead, processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { expireOutbound } from '@/lib/mailboxes/outbound/remove-outbound';
import { forgetOldAlerts } from '@/lib/notifications/forget-old-alerts';
import { deliverMail } from '@/lib/notifications/mail/deliver-mail';
import { remindOfCutoffs } from '@/lib/notifications/remind-of-cutoffs';
import { abandonReadings, readPayees } from '@/lib/payee/read-payees';
import { settleFreeReadings } from '@/lib/payee/settle-readings';
import {
  abandonPresentmentFile,
  presentmentFilesAhead,
  processPresentmentFile,
} from '@/lib/presentment/process-presentment-file';
import { purgeOldFiles, purgeOldImages } from '@/lib/retention/run-purge';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { queueDueSchedules } from '@/lib/schedules/queue-due-schedules';
import { forgetOldSignIns } from '@/lib/sign-in/forget-old-sign-ins';
import { forgetOldDeliveries } from '@/lib/webhooks/deliveries/forget-old-deliveries';
import { deliverWebhooks } from '@/lib/webhooks/sending/deliver-webhooks';
import { giveUpInTheEnd } from './give-up-in-the-end';
import type { Chore } from './run-chore';

const READING_ATTEMPTS = 3;

const filePayloadSchema = z.object({ fileId: z.uuid() });
const downloadPayloadSchema = z.object({ downloadId: z.uuid() });
const readingPayloadSchema = z.object({ itemIds: z.array(z.string()) });

type FileStep = (id: string) => Promise<void>;

function fileTask(process: FileStep, abandon: FileStep): Task {
  return giveUpInTheEnd((payload) => {
    const { fileId } = filePayloadSchema.parse(payload);
    return { run: () => process(fileId), giveUp: () => abandon(fileId) };
  });
}

/** A job loads the files ahead of its own first, so its trouble is with the first that still waits. */
function fileInLineTask(
  process: FileStep,
  abandon: FileStep,
  filesAhead: (id: string) => Promise<string[]>,
): Task {
  return giveUpInTheEnd((payload) => {
    const { fileId } = filePayloadSchema.parse(payload);
    return {
      run: () => process(fileId),
      findSubject: async () => (await filesAhead(fileId))[0] ?? fileId,
      giveUp: (subjectId = fileId) => abandon(subjectId),
    };
  });
}

/** Each may run twice, after a crash, and does its work once. */
export const tasks: Record<keyof JobPayloads, Task> = {
  process_issue_file: fileInLineTask(processIssueFile, abandonIssueFile, issueFilesAhead),
  back_out_issue_file: fileTask(processBackOut, abandonBackOut),
  try_draft: fileTask(runTrial, abandonTrial),
  process_presentment_file: fileInLineTask(
    processPresentmentFile,
    abandonPresentmentFile,
    presentmentFilesAhead,
  ),
  make_download: giveUpInTheEnd((payload) => {
    const { downloadId } = downloadPayloadSchema.parse(payload);
    return { run: () => makeDownload(downloadId), giveUp: () => abandonDownload(downloadId) };
  }),
  read_payees: giveUpInTheEnd((payload) => {
    const { itemIds } = readingPayloadSchema.parse(payload);
    return {
      run: (failures) => readPayees(itemIds, { isLastTry: failures + 1 >= READING_ATTEMPTS }),
      giveUp: () => abandonReadings(itemIds),
    };
  }),
};

/** Every worker runs these, and any number may do so at once. */
export const chores: readonly Chore[] = [
  { name: 'cutoff', everySeconds: 2, run: () => runCutoff() },
  { name: 'overdue payee readings', everySeconds: 5, run: settleFreeReadings },
  { name: 'return and decision files', everySeconds: 5, run: writeOutgoingFiles },
  { name: 'cutoff reminders', everySeconds: 10, run: remindOfCutoffs },
  { name: 'expected files', everySeconds: 30, run: alertToMissedFiles },
  { name: 'mail', everySeconds: 1, run: deliverMail },
  { name: 'webhooks', everySeconds: 1, run: deliverWebhooks },
  { name: 'schedules', everySeconds: 30, run: queueDueSchedules },
  { name: 'waiting downloads', everySeconds: 30, run: retryDownloads },
  { name: 'old downloads', everySeconds: 3600, run: expireDownloads },
  { name: 'old outbound files', everySeconds: 3600, run: expireOutbound },
  { name: 'purge of images', everySeconds: 60, run: purgeOldImages },
  { name: 'purge of files', everySeconds: 60, run: purgeOldFiles },
  { name: 'old alerts', everySeconds: 3600, run: forgetOldAlerts },
  { name: 'old webhook deliveries', everySeconds: 3600, run: forgetOldDeliveries },
  { name: 'abandoned uploads', everySeconds: 3600, run: discardAbandonedFiles },
  { name: 'old sign-ins', everySeconds: 3600, run: forgetOldSignIns },
  { name: 'old idempotency keys', everySeconds: 3600, run: forgetOldAnswers },
];
