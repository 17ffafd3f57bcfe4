import { defineLayout } from './layout';

const typeCodes = { issue: ['I'], void: ['V'], stop: ['S'] };

export const EXACT_LAYOUTS = [
  defineLayout({
    id: 'exact-csv',
    name: 'Exact/TMS CSV',
    description: 'Type (I, V or S), account, check number, date, amount and an optional payee.',
    mapping: {
      fileType: 'delimited',
      columnCount: 6,
      fields: {
        type: { column: 1 },
        account: { column: 2 },
        serial: { column: 3 },
        issueDate: { column: 4 },
        amount: { column: 5 },
        payee: { column: 6 },
      },
      typeCodes,
    },
  }),
  defineLayout({
    id: 'exact-fixed',
    name: 'Exact/TMS fixed width',
    description:
      '29 characters: type, a three-digit account, check number, date and an amount with its decimal point.',
    mapping: {
      fileType: 'fixed',
      recordLengths: [29],
      fields: {
        type: { start: 1, end: 1 },
        account: { start: 2, end: 4 },
        serial: { start: 5, end: 10 },
        issueDate: { start: 11, end: 18 },
        amount: { start: 19, end: 29 },
      },
      dateOrder: 'mdy',
      typeCodes,
    },
  }),
  defineLayout({
    id: 'exact-excel',
    name: 'Exact/TMS Excel',
    description: 'Column names, then check number, amount, payee, notes, date, account and type.',
    mapping: {
      fileType: 'excel',
      hasHeader: true,
      fields: {
        serial: { column: 1 },
        amount: { column: 2 },
        payee: { column: 3 },
        notes: { column: 4 },
        issueDate: { column: 5 },
        account: { column: 6 },
        type: { column: 7 },
      },
      typeCodes,
    },
  }),
];
