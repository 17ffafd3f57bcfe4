import { achEntryTallySchema } from '@/lib/ach/entries/entry-tally';
import { achEntryDetailSchema, achEntryViewSchema } from '@/lib/ach/entries/entry-view';
import { exportAchEntries } from '@/lib/ach/entries/export-entries';
import { getAchEntry } from '@/lib/ach/entries/get-entry';
import {
  achEntryFilterSchema,
  achEntrySearchSchema,
  searchAchEntries,
  tallyAchEntries,
} from '@/lib/ach/entries/search-entries';
import { CSV } from '../media-types';
import { download, json } from '../operation';
import { pageOf } from '../schemas';

export const ACH_ENTRIES = [
  json({
    method: 'GET',
    path: '/ach-entries',
    name: 'listAchEntries',
    summary: 'Search received ACH entries',
    needs: ['view'],
    query: achEntrySearchSchema,
    answer: pageOf(achEntryViewSchema),
    run: ({ actor, query }) => searchAchEntries(actor, query),
  }),
  json({
    method: 'GET',
    path: '/ach-entries/summary',
    name: 'summarizeAchEntries',
    summary: "Count a search's entries, and total its debits and its credits",
    needs: ['view'],
    query: achEntryFilterSchema,
    answer: achEntryTallySchema,
    run: ({ actor, query }) => tallyAchEntries(actor, query),
  }),
  download({
    path: '/ach-entries.csv',
    name: 'downloadAchEntries',
    summary: "Download a search's entries as CSV",
    needs: ['view'],
    mediaTypes: CSV,
    query: achEntryFilterSchema,
    run: ({ actor, query }) => exportAchEntries(actor, query),
  }),
  json({
    method: 'GET',
    path: '/ach-entries/{id}',
    name: 'getAchEntry',
    summary: 'Get an ACH entry, with its addenda',
    needs: ['view'],
    answer: achEntryDetailSchema,
    run: ({ actor, id }) => getAchEntry(actor, id),
  }),
];
