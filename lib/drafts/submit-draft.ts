import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { asUuid } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import type { IssueFileDetail } from '@/lib/issues/issue-file-view';
import { submitIssueFile, submitIssueFileSchema } from '@/lib/issues/submit-issue-file';
import { findDraft } from './get-draft';

export const draftSubmissionSchema = submitIssueFileSchema.omit({ name: true }).strict();
export type DraftSubmission = z.infer<typeof draftSubmissionSchema>;

/** Turns a draft into an issue file, once. */
export function submitDraft(actor: Actor, id: string, submission: DraftSubmission): Promise<IssueFileDetail> {
  return transaction(async () => {
    await lockName(`draft:${asUuid(id)}`);
    const draft = await findDraft(actor, id);
    await db().fileDraft.delete({ where: { id: draft.id } });
    await db().fileProgress.deleteMany({ where: { fileId: draft.id } });
    return submitIssueFile(
      actor,
      { ...submission, name: draft.name },
      { id: draft.id, sha256: draft.sha256 },
    );
  });
}
