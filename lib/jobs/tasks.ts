import type { Task } from 'graphile-worker';
import { z } from 'zod';
import { forgetOldAnswers } from '@/lib/api/idempotency';
import type { JobPayloads } from '@/lib/db/jobs';
import { expireDownloads } from '@/lib/downloads/expire-downloads';
import { abandonDownload, makeDownload } from '@/lib/downloads/make-download';
import { abandonTrial, runTrial } from '@/lib/drafts/run-trial';
import { runCutoff } from '@/lib/exceptions/run-cutoff';
import { alertToMissedFiles } from '@/lib/file-expectations/alert-to-missed-files';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { abandonBackOut, processBackOut } from '@/lib/issues/back-out-issue-file';
import { abandonIssueFile, processIssueFile } from '@/lib/issues/process-issue-file';
import { expireOutbound } from '@/lib/mailboxes/outbound/remove-outbound';
import { forgetOldAlerts } from '@/lib/notifications/forget-old-alerts';
import { deliverMail } from '@/lib/notifications/mail/deliver-mail';
import { remindOfCutoffs } from '@/lib/notifications/remind-of-cutoffs';
import { readPayees } from '@/lib/payee/read-payees';
import { settleFreeReadings } from '@/lib/payee/settle-readings';
import { abandonPresentmentFile, processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { runPurge } from '@/lib/retention/run-purge';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { queueDueSchedules } from '@/lib/schedules/queue-due-schedules';
import { forgetOldSignIns } from '@/lib/sign-in/forget-old-sign-ins';
import { forgetOldDeliveries } from '@/lib/webhooks/deliveries/forget-old-deliveries';
import { deliverWebhooks } from '@/lib/webhooks/sending/deliver-webhooks';
import type { Chore } from './run-chore';

/** The queue's back-off spreads these over about a minute and a half. */
const FILE_ATTEMPTS = 5;

const READING_ATTEMPTS = 3;

const readingPayloadSchema = z.object({ itemIds: z.array(z.string()) });

type FileStep = (id: string) => Promise<void>;

function fileTask(process: FileStep, abandon: FileStep, key: 'fileId' | 'downloadId' = 'fileId'): Task {
  return async (payload, { job }) => {
    const id = z.uuid().parse(z.looseObject({}).parse(payload)[key]);
    try {
      await process(id);
    } catch (error) {
      if (job.attempts >= FILE_ATTEMPTS) await abandon(id);
      throw error;
    }
  };
}

/** Each may run twice, after a crash, and does its work once. */
export const tasks: Record<keyof JobPayloads, Task> = {
  process_issue_file: fileTask(processIssueFile, abandonIssueFile),
  back_out_issue_file: fileTask(processBackOut, abandonBackOut),
  try_draft: fileTask(runTrial, abandonTrial),
  process_presentment_file: fileTask(processPresentmentFile, abandonPresentmentFile),
  make_download: fileTask(makeDownload, abandonDownload, 'downloadId'),
  read_payees: (payload, { job }) =>
    readPayees(readingPayloadSchema.parse(payload).itemIds, { isLastTry: job.attempts >= READING_ATTEMPTS }),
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
  { name: 'old downloads', everySeconds: 3600, run: expireDownloads },
  { name: 'old outbound files', everySeconds: 3600, run: expireOutbound },
  { name: 'purge', everySeconds: 60, run: runPurge },
  { name: 'old alerts', everySeconds: 3600, run: forgetOldAlerts },
  { name: 'old webhook deliveries', everySeconds: 3600, run: forgetOldDeliveries },
  { name: 'abandoned uploads', everySeconds: 3600, run: discardAbandonedFiles },
  { name: 'old sign-ins', everySeconds: 3600, run: forgetOldSignIns },
  { name: 'old idempotency keys', everySeconds: 3600, run: forgetOldAnswers },
];
