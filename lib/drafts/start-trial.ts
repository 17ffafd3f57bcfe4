import type { Actor } from '@/lib/access/actor';
import { db, transaction } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { enqueue } from '@/lib/db/jobs';
import { planUpload } from '@/lib/issues/submit-issue-file';
import type { DraftView } from './draft-view';
import { findDraft, getDraft } from './get-draft';
import type { DraftSubmission } from './submit-draft';

/** Queues a trial of the draft, which overtakes any earlier one. */
export function startTrial(actor: Actor, id: string, submission: DraftSubmission): Promise<DraftView> {
  return transaction(async () => {
    const draft = await findDraft(actor, id);
    const { clientId } = await planUpload(actor, { ...submission, name: draft.name });
    await db().fileDraft.update({
      where: { id: draft.id },
      data: {
        trialNumber: { increment: 1 },
        trialRequest: submission,
        trialResult: Prisma.DbNull,
        trialProblems: [],
      },
    });
    await db().fileProgress.deleteMany({ where: { fileId: draft.id } });
    await enqueue('try_draft', { fileId: draft.id }, `client:${clientId}`);
    return getDraft(actor, id);
  });
}
