import type { Actor } from '@/lib/access/actor';
import { noteKeyUse } from '@/lib/access/note-key-use';
import { storeFile } from '@/lib/files/store-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import { listSchedules } from '@/lib/schedules/list-schedules';
import { runScheduleNow } from '@/lib/schedules/run-schedule-now';
import { writeSampleFile } from './write-sample-file';

/** Fills the client's outbound folder: an EDI check run's result and acknowledgments, and last month's statement. */
export async function stageSftpTraffic(treasurer: Actor, sshKey: Actor): Promise<void> {
  const { bytes } = await writeSampleFile(treasurer, 'edi-run');
  const stored = await storeFile([bytes]);
  await submitIssueFile(sshKey, { name: 'fleet-run.edi', layout: 'x12-828' }, stored);
  noteKeyUse(sshKey.id, null);
  await processIssueFile(stored.id);

  const { data: schedules } = await listSchedules(treasurer, {});
  for (const { id, frequency } of schedules) if (frequency === 'monthly') await runScheduleNow(treasurer, id);
}
