import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { bankToday } from '@/lib/bank/bank-today';
import { conflict, isRefusal } from '@/lib/core/errors';
import type { StoredFile } from '@/lib/files/store-file';
import { uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { planUpload, submitIssueFile } from '@/lib/issues/submit-issue-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import { type Folder, pathOf } from '../folders/folder-view';
import { requireFileName } from './destination';

type Submit = (file: StoredFile) => Promise<unknown>;

async function planIssueFile(actor: Actor, folder: Folder, name: string): Promise<Submit> {
  const submission = {
    name,
    layout: folder.layoutId ?? undefined,
    mappingId: folder.mappingId ?? undefined,
    account: folder.account?.number,
  };
  const { mappingDefinition } = await planUpload(actor, submission).catch((error: unknown) => {
    if (!isRefusal(error) || error.kind !== 'not_found') throw error;
    throw conflict(
      'mapping_withdrawn',
      `The bank has withdrawn the mapping of ${pathOf(folder)}. Choose another.`,
    );
  });
  const issueDate = uploadNeeds(mappingDefinition).issueDate ? await bankToday() : undefined;
  return (file) => submitIssueFile(actor, { ...submission, issueDate }, file);
}

/** Refuses what can be refused before a byte is read, and answers with the use case that takes the file in. */
export async function planSubmission(actor: Actor, folder: Folder, name: string): Promise<Submit> {
  requireFileName(name);
  if (folder.mailbox.clientId !== null) return planIssueFile(actor, folder, name);
  requireDuty(actor, 'load_presentment');
  return (file) => submitPresentmentFile(actor, { name, mappingId: folder.mappingId ?? undefined }, file);
}
