import { invariant } from '@/lib/core/errors';
import { inTransaction } from '@/lib/db/client';
import { fillMailboxes } from '@/lib/mailboxes/outbound/fill-mailboxes';
import { queueWebhooks } from '@/lib/webhooks/queue-webhooks';
import { allClear } from './compose/all-clear';
import { approvalReviewed, approvalWaiting } from './compose/approval-alerts';
import { downloadFinished } from './compose/download-alerts';
import { cutoffReminders, defaultsApplied, exceptionsWaiting } from './compose/exception-alerts';
import { fileFinished } from './compose/file-alerts';
import { fileMissed } from './compose/missed-file-alert';
import { webhookDisabled, webhookGivenUp } from './compose/webhook-alerts';
import type { ProductEvent } from './events';
import { type AlertDraft, raiseAlerts } from './raise-alerts';

async function alertsFor(event: ProductEvent): Promise<AlertDraft[]> {
  switch (event.type) {
    case 'exceptions_opened':
      return [...(await exceptionsWaiting(event.groups)), ...(await allClear(event.presentmentFileId))];
    case 'cutoff_near':
      return cutoffReminders(event.groups);
    case 'defaults_applied':
      return defaultsApplied(event.groups);
    case 'issue_file_finished':
      return fileFinished(event.fileId);
    case 'expected_file_missed':
      return fileMissed(event);
    case 'download_finished':
      return downloadFinished(event.downloadId);
    case 'webhook_disabled':
      return webhookDisabled(event.endpointId, event.cause);
    case 'webhook_given_up':
      return webhookGivenUp(event.endpointId);
    case 'approval_requested':
      return approvalWaiting(event.approvalId);
    case 'approval_reviewed':
      return approvalReviewed(event.approvalId);
    case 'exception_decided':
    case 'decision_withdrawn':
    case 'exceptions_resolved':
    case 'issue_file_held':
    case 'presentment_file_finished':
    case 'outgoing_file_written':
      return [];
  }
}

/** Tells whoever should hear of a change that has just been written. It only writes rows, which fall with it. */
export async function announce(event: ProductEvent): Promise<void> {
  invariant(inTransaction(), 'an event is announced in the transaction that causes it');
  await raiseAlerts(await alertsFor(event));
  await queueWebhooks(event);
  await fillMailboxes(event);
}
