import { createDraft, createDraftSchema, requireDraftRights } from '@/lib/drafts/create-draft';
import { detectDraftLayout, detectionSchema, detectLayoutSchema } from '@/lib/drafts/detect-draft-layout';
import { draftViewSchema } from '@/lib/drafts/draft-view';
import { downloadTrialProblems, getDraft } from '@/lib/drafts/get-draft';
import { mappingPreviewSchema, previewMapping, previewMappingSchema } from '@/lib/drafts/preview-mapping';
import { startTrial } from '@/lib/drafts/start-trial';
import { draftSubmissionSchema, submitDraft } from '@/lib/drafts/submit-draft';
import { issueFileDetailSchema } from '@/lib/issues/issue-file-view';
import { download, json, upload } from '../operation';

export const DRAFTS = [
  upload({
    path: '/drafts',
    summary: 'Hold a file for a day, to map it or to try it before it is submitted',
    query: createDraftSchema,
    answer: draftViewSchema,
    admit: ({ actor }) => requireDraftRights(actor),
    run: ({ actor, query, file }) => createDraft(actor, query, file),
    reload: getDraft,
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}',
    summary: 'Get a draft, with its latest trial',
    answer: draftViewSchema,
    run: ({ actor, id }) => getDraft(actor, id),
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}/detection',
    summary: "Work out a draft's layout",
    query: detectLayoutSchema,
    answer: detectionSchema,
    run: ({ actor, id, query }) => detectDraftLayout(actor, id, query),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/preview',
    summary: 'Read a draft with a mapping that is not saved',
    body: previewMappingSchema,
    answer: mappingPreviewSchema,
    run: ({ actor, id, body }) => previewMapping(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/trial',
    summary: 'Start a trial, which shows what submitting would do and loads nothing',
    body: draftSubmissionSchema,
    status: 202,
    answer: draftViewSchema,
    run: ({ actor, id, body }) => startTrial(actor, id, body),
  }),
  download({
    path: '/drafts/{id}/problems.csv',
    summary: "Download the latest trial's first 10,000 problems",
    run: ({ actor, id }) => downloadTrialProblems(actor, id),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/submission',
    summary: 'Submit a draft as an issued check file',
    body: draftSubmissionSchema,
    status: 202,
    answer: issueFileDetailSchema,
    run: ({ actor, id, body }) => submitDraft(actor, id, body),
  }),
];
