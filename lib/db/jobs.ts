import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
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

/** The flag that keeps a job out of the slot for small files. */
export const MAY_BE_LONG = 'may_be_long';

const BOUNDED_BY_FILE: readonly (keyof JobPayloads)[] = ['process_issue_file', 'try_draft'];

/** A job behind a long one counts as long, or it would overtake that one in the slot for small files. */
async function isShort(
  task: keyof JobPayloads,
  payload: JobPayloads[keyof JobPayloads],
  queue: string,
): Promise<boolean> {
  if (!BOUNDED_BY_FILE.includes(task) || !('fileId' in payload)) return false;
  const found = await db().$executeRaw`
    SELECT FROM stored_files WHERE id = ${payload.fileId}::uuid AND size_bytes <= ${LIMITS.smallFileBytes}
      AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE queue_name = ${queue} AND flags -> ${MAY_BE_LONG}::text IS NOT NULL)`;
  return found === 1;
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
  const flags = (await isShort(task, payload, queue)) ? [] : [MAY_BE_LONG];
  await db().$executeRaw`
    SELECT graphile_worker.add_job(${task}, ${JSON.stringify({ ...payload, requestId })}::json, queue_name := ${queue},
      flags := ${flags}::text[])`;
}
