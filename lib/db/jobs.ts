import { invariant } from '@/lib/core/errors';
import { currentLabels } from '@/lib/core/request-scope';
import { db, inTransaction } from './client';

export interface JobPayloads {
  process_issue_file: { fileId: string };
  back_out_issue_file: { fileId: string };
  try_draft: { fileId: string };
  process_presentment_file: { fileId: string };
  read_payees: { itemIds: string[] };
  make_download: { downloadId: string };
}

/**
 * Queues a job in the open transaction, so that it exists exactly when its cause does.
 * The jobs of one queue run one at a time, in order.
 */
export async function enqueue<Task extends keyof JobPayloads>(
  task: Task,
  payload: JobPayloads[Task],
  queue: string,
): Promise<void> {
  invariant(inTransaction(), 'a job is queued in the transaction that causes it');
  const { requestId } = currentLabels();
  await db().$executeRaw`
    SELECT graphile_worker.add_job(${task}, ${JSON.stringify({ ...payload, requestId })}::json, queue_name := ${queue})`;
}
