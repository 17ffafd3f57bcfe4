import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import type { Page, PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { downloadStoredFile } from '@/lib/files/download-stored-file';
import { firstProblemsOf, problemsOf } from '@/lib/files/list-problems';
import { allProblemsOf, problemsCsv } from '@/lib/files/problems-csv';
import type { Download } from '@/lib/files/read-stored-file';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import type { Problem } from '@/lib/formats/problem';
import { mappingDownload } from '@/lib/mappings/get-mapping';
import { acknowledgmentsOf } from './acknowledgments/acknowledgment-view';
import {
  ISSUE_FILE_VIEW,
  type IssueFileDetail,
  type IssueFileView,
  toIssueFileView,
  visibleIssueFiles,
} from './issue-file-view';
import { betterMappingFor } from './loading/better-mapping';

export async function findIssueFile(actor: Actor, id: string): Promise<IssueFileView> {
  const where = { ...visibleIssueFiles(actor), id: asUuid(id) };
  const file = await db().issueFile.findFirst({ where, include: ISSUE_FILE_VIEW });
  if (!file) throw notFound('file');
  return toIssueFileView(file);
}

export async function getIssueFile(actor: Actor, id: string): Promise<IssueFileDetail> {
  const file = await findIssueFile(actor, id);
  const betterMapping = file.status === 'rejected' ? await betterMappingFor(file.id) : null;
  return {
    ...file,
    problems: await firstProblemsOf(file),
    betterMapping,
    acknowledgments: await acknowledgmentsOf(file.id),
  };
}

export async function listIssueFileProblems(
  actor: Actor,
  id: string,
  request: PageRequest,
): Promise<Page<Problem>> {
  return problemsOf((await findIssueFile(actor, id)).id, request);
}

export async function downloadIssueFile(actor: Actor, id: string): Promise<Download> {
  const file = await findIssueFile(actor, id);
  return downloadStoredFile(file, { action: 'issue_file.downloaded', clientId: file.clientId });
}

export async function downloadIssueFileProblems(actor: Actor, id: string): Promise<Download> {
  const file = await findIssueFile(actor, id);
  return problemsCsv(file.name, allProblemsOf(file.id), {
    action: 'issue_file.downloaded',
    subjectId: file.id,
    clientId: file.clientId,
  });
}

/** The mapping as it was when the file was read, whatever has become of it since. */
export async function downloadIssueFileMapping(actor: Actor, id: string): Promise<Download> {
  const file = await db().issueFile.findUniqueOrThrow({
    where: { id: (await findIssueFile(actor, id)).id },
  });
  return mappingDownload(file.mappingName, issueFormatSchema.parse(file.mappingDefinition), {
    action: 'issue_file.downloaded',
    subjectId: file.id,
    clientId: file.clientId,
  });
}
