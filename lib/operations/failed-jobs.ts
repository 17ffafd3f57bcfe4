import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { notFound } from '@/lib/core/errors';
import { asSerialId } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import type { JobPayloads } from '@/lib/db/jobs';
import { sql } from '@/lib/db/sql';

const JOBS_LISTED = 20;

const WORK: Partial<Record<string, string>> = {
  process_issue_file: 'Loading an issued check file',
  back_out_issue_file: 'Backing out an issued check file',
  try_draft: 'Previewing an issued check file',
  process_presentment_file: 'Matching a presentment file',
  read_payees: 'Reading payees',
  make_download: 'Making a download',
} satisfies Record<keyof JobPayloads, string>;

export const TASK_NAMES = Object.keys(WORK);

/** The error itself may quote a client's data, so it stays in the server's log. */
export const failedJobSchema = z
  .object({ id: z.string(), work: z.string(), attempts: z.int() })
  .meta({ id: 'FailedJob' });
export type FailedJob = z.infer<typeof failedJobSchema>;

const FAILED = sql`graphile_worker.jobs WHERE last_error IS NOT NULL AND locked_at IS NULL`;

export async function listFailedJobs(actor: Actor): Promise<FailedJob[]> {
  requireDuty(actor, 'view_bank');
  const jobs = await db().$queryRaw<FailedJob[]>`
    SELECT id::text, task_identifier AS work, attempts::integer FROM ${FAILED} ORDER BY jobs.id LIMIT ${JOBS_LISTED}`;
  return jobs.map((job) => ({ ...job, work: WORK[job.work] ?? job.work }));
}

/** Runs a failed job now, without waiting out its back-off. */
export function retryJob(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    requireDuty(actor, 'load_presentment');
    const count = await db().$executeRaw`
      SELECT FROM graphile_worker.reschedule_jobs(ARRAY(SELECT id FROM ${FAILED} AND id = ${asSerialId(id)}), run_at := now(), attempts := 0)`;
    if (count === 0) throw notFound('failed job');
    await recordAudit(actor, {
      action: 'job.retried',
      subjectId: id,
      clientId: null,
      summary: 'Retried a failed job',
    });
    return { id };
  });
}
