import { actorFor } from '@/lib/access/identify';
import { forbidden, isRefusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type FileDraft, Prisma } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { rehearse } from '@/lib/db/rehearse';
import { problemsOf } from '@/lib/files/list-problems';
import { PROCESSING_FAILED } from '@/lib/files/rejections';
import type { Problem } from '@/lib/formats/problem';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { listIssueRows } from '@/lib/issues/list-issue-rows';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { releaseIssueFile } from '@/lib/issues/review-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import type { TrialResult } from './draft-view';
import { findDraft } from './get-draft';
import { draftSubmissionSchema } from './submit-draft';

const ROWS_SHOWN = 10;

interface Trial {
  result: TrialResult;
  problems: Problem[];
}

const UNFINISHED = { trialNumber: { gt: 0 }, trialResult: { equals: Prisma.DbNull } };

async function loadForTrial({ id, name, sha256, ...draft }: FileDraft): Promise<Trial> {
  const actor = await actorFor(draft.ownerKind, draft.ownerId);
  if (!actor) throw forbidden('You no longer have access.');
  // A submission that arrives now waits for this trial; one that came first has taken the draft away.
  await lockName(`draft:${id}`);
  await findDraft(actor, id);

  await submitIssueFile(actor, { ...draftSubmissionSchema.parse(draft.trialRequest), name }, { id, sha256 });
  await processIssueFile(id);
  // The sender of a file that will wait still wants to know which of its rows would be skipped.
  const needsApproval = await releaseIssueFile(id, actor.name);
  if (needsApproval) await processIssueFile(id);
  const rows = (await listIssueRows(actor, id, { limit: ROWS_SHOWN })).data;
  const problems = (await problemsOf(id, { limit: LIMITS.problemsPerFile })).data;
  return {
    result: {
      file: { ...(await getIssueFile(actor, id)), reviewedBy: null, acknowledgments: [] },
      rows,
      needsApproval,
    },
    problems,
  };
}

/** Submits and loads the draft for real, keeps what came of it, and rolls the load back. */
export async function runTrial(id: string): Promise<void> {
  const draft = await db().fileDraft.findFirst({ where: { id, ...UNFINISHED } });
  if (!draft) return;
  const { result, problems } = await rehearse(() => loadForTrial(draft)).catch((error: unknown): Trial => {
    if (isRefusal(error)) return { result: { failure: error.message }, problems: [] };
    throw error;
  });
  await db().fileDraft.updateMany({
    where: { id, trialNumber: draft.trialNumber },
    data: { trialResult: result, trialProblems: problems.map((problem) => ({ ...problem })) },
  });
}

export async function abandonTrial(id: string): Promise<void> {
  const trialResult: TrialResult = { failure: PROCESSING_FAILED.message };
  await db().fileDraft.updateMany({ where: { id, ...UNFINISHED }, data: { trialResult } });
}
