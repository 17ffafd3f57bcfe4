import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { isRefusal, Refusal } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { problemSchema } from '@/lib/files/list-problems';
import { problemsCsv } from '@/lib/files/problems-csv';
import type { Download } from '@/lib/files/read-stored-file';
import { DRAFT_VIEW, type DraftView, toDraftView } from './draft-view';

/** A draft is seen only by whoever sent it. */
export async function findDraft(
  actor: Actor,
  id: string,
): Promise<Prisma.FileDraftGetPayload<typeof DRAFT_VIEW>> {
  const draft = await db().fileDraft.findFirst({
    ...DRAFT_VIEW,
    where: { id: asUuid(id), ownerId: actor.id },
  });
  if (!draft)
    throw new Refusal(
      'not_found',
      'not_found',
      'That file has been submitted or is no longer held. Choose it again.',
    );
  return draft;
}

export async function getDraft(actor: Actor, id: string): Promise<DraftView> {
  return toDraftView(await findDraft(actor, id));
}

/** For a page whose address may name a draft that has since been submitted. */
export async function draftIfHeld(actor: Actor, id: string | undefined): Promise<DraftView | null> {
  if (id === undefined) return null;
  return getDraft(actor, id).catch((error: unknown) => {
    if (isRefusal(error)) return null;
    throw error;
  });
}

export async function downloadTrialProblems(actor: Actor, id: string): Promise<Download> {
  const draft = await findDraft(actor, id);
  const { trialProblems } = await db().fileDraft.findUniqueOrThrow({ where: { id: draft.id } });
  return problemsCsv(draft.name, [z.array(problemSchema).parse(trialProblems)], {
    action: 'export.downloaded',
    subjectId: draft.id,
    clientId: actor.clientId,
  });
}
