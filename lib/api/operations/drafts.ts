import { createDraft, createDraftSchema, requireDraftRights } from '@/lib/drafts/create-draft';
import { detectDraftLayout, detectionSchema, detectLayoutSchema } from '@/lib/drafts/detect-draft-layout';
import { draftViewSchema } from '@/lib/drafts/draft-view';
import { downloadTrialProblems, getDraft } from '@/lib/drafts/get-draft';
import { mappingPreviewSchema, previewMapping, previewMappingSchema } from '@/lib/drafts/preview-mapping';
import { startTrial } from '@/lib/drafts/start-trial';
import { draftSubmissionSchema, submitDraft } from '@/lib/drafts/submit-draft';
import { issueFileDetailSchema } from '@/lib/issues/issue-file-view';
import { CSV } from '../media-types';
import { download, json, upload } from '../operation';

const UPLOAD_OR_MAPPINGS = '`upload` or `keep_mappings`.';
const OWN_DRAFT = "To be the draft's sender.";
const OWN_DRAFT_TO_UPLOAD = "`upload`, and to be the draft's sender.";

export const DRAFTS = [
  upload({
    path: '/drafts',
    name: 'createDraft',
    summary: 'Hold a file for a day, to map it or to try it before it is submitted',
    needs: UPLOAD_OR_MAPPINGS,
    query: createDraftSchema,
    answer: draftViewSchema,
    admit: ({ actor }) => requireDraftRights(actor),
    run: ({ actor, query, file }) => createDraft(actor, query, file),
    reload: getDraft,
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}',
    name: 'getDraft',
    summary: 'Get a draft, with its latest trial',
    needs: OWN_DRAFT,
    answer: draftViewSchema,
    run: ({ actor, id }) => getDraft(actor, id),
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}/detection',
    name: 'detectDraftLayout',
    summary: "Work out a draft's layout",
    needs: OWN_DRAFT,
    query: detectLayoutSchema,
    answer: detectionSchema,
    run: ({ actor, id, query }) => detectDraftLayout(actor, id, query),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/preview',
    name: 'previewDraft',
    summary: 'Read a draft with a mapping that is not saved',
    needs: OWN_DRAFT,
    body: previewMappingSchema,
    answer: mappingPreviewSchema,
    run: ({ actor, id, body }) => previewMapping(actor, id, body),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/trial',
    name: 'startDraftTrial',
    summary: 'Start a trial, which shows what submitting would do and loads nothing',
    needs: OWN_DRAFT_TO_UPLOAD,
    body: draftSubmissionSchema,
    status: 202,
    answer: draftViewSchema,
    run: ({ actor, id, body }) => startTrial(actor, id, body),
  }),
  download({
    path: '/drafts/{id}/problems.csv',
    name: 'downloadDraftProblems',
    summary: "Download the latest trial's first 10,000 problems",
    needs: OWN_DRAFT,
    mediaTypes: CSV,
    run: ({ actor, id }) => downloadTrialProblems(actor, id),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/submission',
    name: 'submitDraft',
    summary: 'Submit a draft as an issued check file',
    needs: OWN_DRAFT_TO_UPLOAD,
    body: draftSubmissionSchema,
    status: 202,
    answer: issueFileDetailSchema,
    run: ({ actor, id, body }) => submitDraft(actor, id, body),
  }),
];
