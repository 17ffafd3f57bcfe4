import { mappingSchema } from '@/lib/formats/issue-file/mapping';

/** The bank's, for an accounting package that several of its clients use. */
export const BANK_MAPPING = {
  name: 'Ledger extract with trailer',
  definition: mappingSchema.parse({
    fileType: 'fixed',
    fields: {
      type: { start: 1, end: 1 },
      account: { start: 2, end: 13 },
      serial: { start: 14, end: 23 },
      amount: { start: 24, end: 35 },
      issueDate: { start: 36, end: 43 },
      payee: { start: 44, end: 100 },
    },
    amountFormat: 'implied',
    dateOrder: 'ymd',
    typeCodes: { issue: ['I'], void: ['V'] },
    totals: { source: 'trailer', count: { start: 14, end: 23 }, amount: { start: 24, end: 35 } },
  }),
};

/** The main client's own. */
export const CLIENT_MAPPING = {
  name: 'Job cost workbook',
  definition: mappingSchema.parse({
    fileType: 'excel',
    hasHeader: true,
    fields: {
      serial: { header: 'Check' },
      amount: { header: 'Net pay' },
      issueDate: { header: 'Pay date' },
      payee: { header: 'Subcontractor' },
      notes: { header: 'Job' },
    },
    negativeAmounts: 'void',
  }),
};
