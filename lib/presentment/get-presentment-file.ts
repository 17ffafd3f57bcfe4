import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import type { Page, PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { downloadStoredFile } from '@/lib/files/download-stored-file';
import { firstProblemsOf, problemsOf } from '@/lib/files/list-problems';
import { allProblemsOf, problemsCsv } from '@/lib/files/problems-csv';
import type { Download } from '@/lib/files/read-stored-file';
import type { Problem } from '@/lib/formats/problem';
import {
  PRESENTMENT_FILE_VIEW,
  type PresentmentFileDetail,
  type PresentmentFileView,
  toPresentmentFileView,
} from './presentment-file-view';

export async function findPresentmentFile(actor: Actor, id: string): Promise<PresentmentFileView> {
  requireDuty(actor, 'view_bank');
  const file = await db().presentmentFile.findUnique({
    where: { id: asUuid(id) },
    include: PRESENTMENT_FILE_VIEW,
  });
  if (!file) throw notFound('file');
  return toPresentmentFileView(file);
}

export async function getPresentmentFile(actor: Actor, id: string): Promise<PresentmentFileDetail> {
  const file = await findPresentmentFile(actor, id);
  return { ...file, problems: await firstProblemsOf(file) };
}

export async function listPresentmentFileProblems(
  actor: Actor,
  id: string,
  request: PageRequest,
): Promise<Page<Problem>> {
  return problemsOf((await findPresentmentFile(actor, id)).id, request);
}

export async function downloadPresentmentFile(actor: Actor, id: string): Promise<Download> {
  const file = await findPresentmentFile(actor, id);
  return downloadStoredFile(file, { action: 'presentment_file.downloaded', clientId: null });
}

export async function downloadPresentmentFileProblems(actor: Actor, id: string): Promise<Download> {
  const file = await findPresentmentFile(actor, id);
  return problemsCsv(file.name, allProblemsOf(file.id), {
    action: 'presentment_file.downloaded',
    subjectId: file.id,
    clientId: null,
  });
}
