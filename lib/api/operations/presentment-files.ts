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
import {
  listPresentmentFiles,
  presentmentFileFilterSchema,
  tallyPresentmentFiles,
} from '@/lib/presentment/list-presentment-files';
import {
  presentmentFileDetailSchema,
  presentmentFileViewSchema,
} from '@/lib/presentment/presentment-file-view';
import {
  submitPresentmentFile,
  submitPresentmentFileSchema,
} from '@/lib/presentment/submit-presentment-file';
import { CSV } from '../media-types';
import { download, json, list, upload } from '../operation';
import { pageOf } from '../schemas';

export const PRESENTMENT_FILES = [
  upload({
    path: '/presentment-files',
    name: 'submitPresentmentFile',
    summary: 'Load and match a presentment file',
    needs: ['load_presentment'],
    query: submitPresentmentFileSchema,
    answer: presentmentFileDetailSchema,
    admit: ({ actor }) => {
      requireDuty(actor, 'load_presentment');
    },
    run: ({ actor, query, file }) => submitPresentmentFile(actor, query, file),
    reload: getPresentmentFile,
  }),
  list({
    path: '/presentment-files',
    name: 'listPresentmentFiles',
    summary: 'List presentment files, newest first',
    needs: ['view_bank'],
    query: presentmentFileFilterSchema,
    item: presentmentFileViewSchema,
    page: listPresentmentFiles,
    tally: tallyPresentmentFiles,
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}',
    name: 'getPresentmentFile',
    summary: 'Get a presentment file',
    needs: ['view_bank'],
    answer: presentmentFileDetailSchema,
    run: ({ actor, id }) => getPresentmentFile(actor, id),
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}/problems',
    name: 'listPresentmentFileProblems',
    summary: "List a file's problems",
    needs: ['view_bank'],
    query: pageRequestSchema,
    answer: pageOf(problemSchema),
    run: ({ actor, id, query }) => listPresentmentFileProblems(actor, id, query),
  }),
  json({
    method: 'GET',
    path: '/presentment-files/{id}/items',
    name: 'listPresentedItems',
    summary: "List a file's items, and what became of each",
    needs: ['view_bank'],
    query: presentedItemFilterSchema,
    answer: pageOf(presentedItemViewSchema),
    run: ({ actor, id, query }) => listPresentedItems(actor, id, query),
  }),
  download({
    path: '/presentment-files/{id}/problems.csv',
    name: 'downloadPresentmentFileProblems',
    summary: "Download all of a file's problems",
    needs: ['view_bank'],
    mediaTypes: CSV,
    run: ({ actor, id }) => downloadPresentmentFileProblems(actor, id),
  }),
  download({
    path: '/presentment-files/{id}/original',
    name: 'downloadPresentmentFile',
    summary: 'Download a file as it was received',
    needs: ['view_bank'],
    run: ({ actor, id }) => downloadPresentmentFile(actor, id),
  }),
  json({
    method: 'POST',
    path: '/presentment-files/{id}/back-out',
    name: 'backOutPresentmentFile',
    summary: 'Undo a file none of whose exceptions is final',
    needs: ['load_presentment'],
    answer: presentmentFileViewSchema,
    run: ({ actor, id }) => backOutPresentmentFile(actor, id),
  }),
  ...(['front', 'back'] as const).map((side) =>
    download({
      path: `/items/{id}/${side}`,
      name: side === 'front' ? 'downloadItemFront' : 'downloadItemBack',
      summary: `Download the ${side} of a presented check, as PNG`,
      needs: ['view'],
      mediaTypes: ['image/png'],
      run: ({ actor, id }) => downloadItemImage(actor, id, side),
    }),
  ),
];
