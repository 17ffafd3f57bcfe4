import { storeFile } from '@/lib/files/store-file';
import { backOutIssueFile, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import { processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import type { Cast } from '../sample-bank/cast';
import type { SampleClient } from '../sample-bank/clients';
import { DEMO_USERS } from '../sign-ins';
import type { Step } from './step';
import { ISSUE_LAYOUT, type WrittenFile } from './write-files';

// Each file's job is run at once, so that the next step finds its result.

export async function readyIssueFile(
  cast: Cast,
  client: SampleClient,
  { name, bytes }: WrittenFile,
  { byTheBank = false, thenBackOut = false } = {},
): Promise<Step> {
  const stored = await storeFile([bytes]);
  return async () => {
    const owner = await cast(client.clerk ?? client.admin);
    const sender = byTheBank ? await cast(DEMO_USERS.operator) : owner;
    const clientId = owner.clientId ?? undefined;
    await submitIssueFile(sender, { name, clientId, layout: ISSUE_LAYOUT }, stored);
    await processIssueFile(stored.id);
    // A visitor's settings, such as dual approval, can keep a file from loading.
    if (!thenBackOut || !(await getIssueFile(sender, stored.id)).loadedCount) return;
    await backOutIssueFile(await cast(client.admin), stored.id);
    await processBackOut(stored.id);
  };
}

export async function readyPresentmentFile(cast: Cast, { name, bytes }: WrittenFile): Promise<Step> {
  const stored = await storeFile([bytes]);
  return async () => {
    await submitPresentmentFile(await cast(DEMO_USERS.operator), { name }, stored);
    await processPresentmentFile(stored.id);
  };
}
