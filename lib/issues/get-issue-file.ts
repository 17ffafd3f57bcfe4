import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import type { Page, PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { firstProblemsOf, problemsOf } from '@/lib/files/list-problems';
import { type Download, readStoredFile } from '@/lib/files/read-stored-file';
import type { Problem } from '@/lib/formats/problem';
import {
  ISSUE_FILE_VIEW,
  type IssueFileDetail,
  type IssueFileView,
  toIssueFileView,
  visibleIssueFiles,
} from './issue-file-view';

export async function findIssueFile(actor: Actor, id: string): Promise<IssueFileView> {
  const where = { ...visibleIssueFiles(actor), id: asUuid(id) };
  const file = await db().issueFile.findFirst({ where, include: ISSUE_FILE_VIEW });
  if (!file) throw notFound('file');
  return toIssueFileView(file);
}

export async function getIssueFile(actor: Actor, id: string): Promise<IssueFileDetail> {
  const file = await findIssueFile(actor, id);
  return { ...file, problems: await firstProblemsOf(file) };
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
  return { name: file.name, sizeBytes: file.sizeBytes, bytes: readStoredFile(file.id) };
}
