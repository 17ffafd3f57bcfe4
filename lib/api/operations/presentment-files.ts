import { requireDuty } from '@/lib/access/authorize';
import { pageRequestSchema } from '@/lib/core/page';
import { problemSchema } from '@/lib/files/list-problems';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import {
  downloadPresentmentFile,
  downloadPresentmentFileProblems,
  getPresentmentFile,
  listPresentmentFileProblems,
} from '@/lib/presentment/get-presentment-file';
import { downloadItemImage } from '@/lib/presentment/item-images';
import {
  listPresentedItems,
  presentedItemFilterSchema,
  presentedItemViewSchema,
} from '@/lib/presentment/list-presented-items';
import { listPresentmentFiles, presentmentFileFilterSchema } from '@/lib/presentment/list-presentment-files';
import {
  presentmentFileDetailSchema,
  presentmentFileViewSchema,
} from '@/lib/presentment/presentment-file-view';
import {
  submitPresentmentFile,
  submitPresentmentFileSchema,
} from '@/lib/presentment/submit-presentment-file';
import { download, json, upload } from '../operation';
import { pageOf } from '../schemas';

export const PRESENTMENT_FILES = [
  upload({
    path: '/presentment-files',
    summary: 'Load and match a presentment file',
    query: submitPresentmentFileSchema,
    answer: presentmentFileDetailSchema,
    admit: ({ actor }) => {
      requireDuty(actor, 'load_presentment');
    },
    run: ({ actor, query, file }) => submitPresentmentFile(actor, query, file),
    reload: getPresentmentFile,
  }),
  json({
    method: 'GET',
    path: '/presentment-files',
    summary: 'List presentment files, newest first',
    query: presentmentFileFilterSchema,
    answer: pageOf(presentmentFileViewSchema),
    run: ({ actor, query }) => listPresentmentFiles(actor, query),
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}',
    summary: 'Get a presentment file',
    answer: presentmentFileDetailSchema,
    run: ({ actor, id }) => getPresentmentFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}/problems',
    summary: "List a file's problems",
    query: pageRequestSchema,
    answer: pageOf(problemSchema),
    run: ({ actor, id, query }) => listPresentmentFileProblems(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}/items',
    summary: "List a file's items, and what became of each",
    query: presentedItemFilterSchema,
    answer: pageOf(presentedItemViewSchema),
    run: ({ actor, id, query }) => listPresentedItems(actor, id, query),
  }),
  download({
    path: '/presentment-files/{id}/problems.csv',
    summary: "Download all of a file's problems",
    run: ({ actor, id }) => downloadPresentmentFileProblems(actor, id),
  }),
  download({
    path: '/presentment-files/{id}/original',
    summary: 'Download a file as it was received',
    run: ({ actor, id }) => downloadPresentmentFile(actor, id),
  }),
  json({
    method: 'POST',
    path: '/presentment-files/{id}/back-out',
    summary: 'Undo a file none of whose exceptions is final',
    answer: presentmentFileViewSchema,
    run: ({ actor, id }) => backOutPresentmentFile(actor, id),
  }),
  ...(['front', 'back'] as const).map((side) =>
    download({
      path: `/items/{id}/${side}`,
      summary: `The ${side} of a presented check, as PNG`,
      run: ({ actor, id }) => downloadItemImage(actor, id, side),
    }),
  ),
];
