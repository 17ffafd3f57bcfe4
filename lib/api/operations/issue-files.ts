import { pageRequestSchema } from '@/lib/core/page';
import { problemSchema } from '@/lib/files/list-problems';
import { downloadAcknowledgment } from '@/lib/issues/acknowledgments/download-acknowledgment';
import { backOutIssueFile } from '@/lib/issues/back-out/back-out-issue-file';
import { keptCheckSchema } from '@/lib/issues/back-out/back-out-view';
import { listKeptChecks } from '@/lib/issues/back-out/list-kept-checks';
import { backOutPreviewSchema, previewBackOut } from '@/lib/issues/back-out/preview-back-out';
import {
  downloadIssueFile,
  downloadIssueFileMapping,
  downloadIssueFileProblems,
  getIssueFile,
  listIssueFileProblems,
} from '@/lib/issues/get-issue-file';
import { issueFileDetailSchema, issueFileViewSchema } from '@/lib/issues/issue-file-view';
import { issueFileFilterSchema, listIssueFiles, tallyIssueFiles } from '@/lib/issues/list-issue-files';
import { issueRowViewSchema, listIssueRows } from '@/lib/issues/list-issue-rows';
import { planUpload, submitIssueFile, submitIssueFileSchema } from '@/lib/issues/submit-issue-file';
import { CSV } from '../media-types';
import { download, json, list, upload } from '../operation';
import { pageOf } from '../schemas';

const VIEW_OR_UPLOADER = "`view` on the file's accounts, or to be its uploader.";

export const ISSUE_FILES = [
  upload({
    path: '/issue-files',
    name: 'submitIssueFile',
    summary: 'Submit an issued check file',
    needs: ['upload'],
    query: submitIssueFileSchema,
    answer: issueFileDetailSchema,
    admit: ({ actor, query }) => planUpload(actor, query),
    run: ({ actor, query, file }) => submitIssueFile(actor, query, file),
    reload: getIssueFile,
  }),
  list({
    path: '/issue-files',
    name: 'listIssueFiles',
    summary: 'List issued check files, newest first',
    needs: VIEW_OR_UPLOADER,
    query: issueFileFilterSchema,
    item: issueFileViewSchema,
    page: listIssueFiles,
    tally: tallyIssueFiles,
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}',
    name: 'getIssueFile',
    summary: 'Get an issued check file',
    needs: VIEW_OR_UPLOADER,
    answer: issueFileDetailSchema,
    run: ({ actor, id }) => getIssueFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/problems',
    name: 'listIssueFileProblems',
    summary: "List a file's problems",
    needs: VIEW_OR_UPLOADER,
    query: pageRequestSchema,
    answer: pageOf(problemSchema),
    run: ({ actor, id, query }) => listIssueFileProblems(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/rows',
    name: 'listIssueFileRows',
    summary: "List a file's rows, and what became of each",
    needs: VIEW_OR_UPLOADER,
    query: pageRequestSchema,
    answer: pageOf(issueRowViewSchema),
    run: ({ actor, id, query }) => listIssueRows(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/back-out',
    name: 'previewIssueFileBackOut',
    summary: 'Preview what backing a file out would do',
    needs: ['upload'],
    answer: backOutPreviewSchema,
    run: ({ actor, id }) => previewBackOut(actor, id),
  }),
  json({
    method: 'POST',
    path: '/issue-files/{id}/back-out',
    name: 'backOutIssueFile',
    summary: 'Start backing a file out',
    needs: ['upload'],
    status: 202,
    answer: issueFileDetailSchema,
    run: ({ actor, id }) => backOutIssueFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/kept-checks',
    name: 'listKeptChecks',
    summary: 'List the checks that a back-out could not touch',
    needs: VIEW_OR_UPLOADER,
    query: pageRequestSchema,
    answer: pageOf(keptCheckSchema),
    run: ({ actor, id, query }) => listKeptChecks(actor, id, query),
  }),
  download({
    path: '/issue-files/{id}/problems.csv',
    name: 'downloadIssueFileProblems',
    summary: "Download all of a file's problems",
    needs: VIEW_OR_UPLOADER,
    mediaTypes: CSV,
    run: ({ actor, id }) => downloadIssueFileProblems(actor, id),
  }),
  download({
    path: '/issue-files/{id}/mapping',
    name: 'downloadIssueFileMapping',
    summary: 'Download the mapping as it was when the file was read',
    needs: VIEW_OR_UPLOADER,
    mediaTypes: ['application/json'],
    run: ({ actor, id }) => downloadIssueFileMapping(actor, id),
  }),
  download({
    path: '/issue-files/{id}/997',
    name: 'downloadFunctionalAcknowledgment',
    summary: "Download an EDI file's 997, which answers for its syntax",
    needs: VIEW_OR_UPLOADER,
    run: ({ actor, id }) => downloadAcknowledgment(actor, id, 'functional'),
  }),
  download({
    path: '/issue-files/{id}/824',
    name: 'downloadApplicationAdvice',
    summary: "Download an EDI file's 824, which says what was loaded",
    needs: VIEW_OR_UPLOADER,
    run: ({ actor, id }) => downloadAcknowledgment(actor, id, 'application'),
  }),
  download({
    path: '/issue-files/{id}/original',
    name: 'downloadIssueFile',
    summary: 'Download a file as it was received',
    needs: VIEW_OR_UPLOADER,
    run: ({ actor, id }) => downloadIssueFile(actor, id),
  }),
];
