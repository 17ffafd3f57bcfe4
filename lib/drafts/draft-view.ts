import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import { progressSchema, toProgress, WITH_PROGRESS } from '@/lib/files/file-progress';
import { issueFileDetailSchema } from '@/lib/issues/issue-file-view';
import { issueRowViewSchema } from '@/lib/issues/list-issue-rows';

const trialResultSchema = z.union([
  z.object({
    file: issueFileDetailSchema.describe('The record that submitting would give, once any approval is in.'),
    rows: z.array(issueRowViewSchema).describe('The first few.'),
    needsApproval: z.boolean().describe('The file would wait for a second person.'),
  }),
  z.object({ failure: z.string() }),
]);
export type TrialResult = z.infer<typeof trialResultSchema>;

export const draftViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    sizeBytes: z.int(),
    layout: z
      .string()
      .nullable()
      .describe('Set when its first bytes name its layout, as those of an EDI file do.'),
    status: z.enum(['stored', 'trying', 'tried']),
    progress: progressSchema.nullable().describe('Set while a trial runs.'),
    trial: trialResultSchema.nullable().describe('The result of the latest trial.'),
  })
  .meta({ id: 'Draft' });
export type DraftView = z.infer<typeof draftViewSchema>;

export const DRAFT_VIEW = { include: { original: WITH_PROGRESS }, omit: { trialProblems: true } } as const;

export function toDraftView(draft: Prisma.FileDraftGetPayload<typeof DRAFT_VIEW>): DraftView {
  const trial = draft.trialResult === null ? null : trialResultSchema.parse(draft.trialResult);
  const trying = trial === null && draft.trialNumber > 0;
  return {
    id: draft.id,
    name: draft.name,
    sizeBytes: draft.original.sizeBytes,
    layout: draft.layoutId,
    status: trying ? 'trying' : trial ? 'tried' : 'stored',
    progress: trying ? toProgress(draft.original) : null,
    trial,
  };
}
