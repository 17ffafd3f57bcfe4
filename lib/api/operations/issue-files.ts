import { pageRequestSchema } from '@/lib/core/page';
import { problemSchema } from '@/lib/files/list-problems';
import { backOutIssueFile } from '@/lib/issues/back-out-issue-file';
import { keptCheckSchema } from '@/lib/issues/back-out-view';
import {
  downloadIssueFile,
  downloadIssueFileMapping,
  downloadIssueFileProblems,
  getIssueFile,
  listIssueFileProblems,
} from '@/lib/issues/get-issue-file';
import { issueFileDetailSchema, issueFileViewSchema } from '@/lib/issues/issue-file-view';
import { issueFileFilterSchema, listIssueFiles } from '@/lib/issues/list-issue-files';
import { issueRowViewSchema, listIssueRows } from '@/lib/issues/list-issue-rows';
import { listKeptChecks } from '@/lib/issues/list-kept-checks';
import { backOutPreviewSchema, previewBackOut } from '@/lib/issues/preview-back-out';
import { planUpload, submitIssueFile, submitIssueFileSchema } from '@/lib/issues/submit-issue-file';
import { download, json, upload } from '../operation';
import { pageOf } from '../schemas';

export const ISSUE_FILES = [
  upload({
    path: '/issue-files',
    summary: 'Submit an issued check file',
    query: submitIssueFileSchema,
    answer: issueFileDetailSchema,
    admit: ({ actor, query }) => planUpload(actor, query),
    run: ({ actor, query, file }) => submitIssueFile(actor, query, file),
    reload: getIssueFile,
  }),
  json({
    method: 'GET',
    path: '/issue-files',
    summary: 'List issued check files, newest first',
    query: issueFileFilterSchema,
    answer: pageOf(issueFileViewSchema),
    run: ({ actor, query }) => listIssueFiles(actor, query),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}',
    summary: 'Get an issued check file',
    answer: issueFileDetailSchema,
    run: ({ actor, id }) => getIssueFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/problems',
    summary: "List a file's problems",
    query: pageRequestSchema,
    answer: pageOf(problemSchema),
    run: ({ actor, id, query }) => listIssueFileProblems(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/rows',
    summary: "List a file's rows, and what became of each",
    query: pageRequestSchema,
    answer: pageOf(issueRowViewSchema),
    run: ({ actor, id, query }) => listIssueRows(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/back-out',
    summary: 'Preview what backing a file out would do',
    answer: backOutPreviewSchema,
    run: ({ actor, id }) => previewBackOut(actor, id),
  }),
  json({
    method: 'POST',
    path: '/issue-files/{id}/back-out',
    summary: 'Start backing a file out',
    status: 202,
    answer: issueFileDetailSchema,
    run: ({ actor, id }) => backOutIssueFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/issue-files/{id}/kept-checks',
    summary: 'List the checks that a back-out could not touch',
    query: pageRequestSchema,
    answer: pageOf(keptCheckSchema),
    run: ({ actor, id, query }) => listKeptChecks(actor, id, query),
  }),
  download({
    path: '/issue-files/{id}/problems.csv',
    summary: "Download all of a file's problems",
    run: ({ actor, id }) => downloadIssueFileProblems(actor, id),
  }),
  download({
    path: '/issue-files/{id}/mapping',
    summary: 'Download the mapping as it was when the file was read',
    run: ({ actor, id }) => downloadIssueFileMapping(actor, id),
  }),
  download({
    path: '/issue-files/{id}/original',
    summary: 'Download a file as it was received',
    run: ({ actor, id }) => downloadIssueFile(actor, id),
  }),
];
