import { defineLayout } from './layout';

const typeCodes = { issue: ['', 'IS'], void: ['CN'], delete_issue: ['RIS'], delete_void: ['RCN'] };

export const HUNTINGTON_LAYOUTS = [
  defineLayout({
    id: 'huntington-csv',
    name: 'Huntington CSV',
    description: 'Account, amount, check number, date, payee, notes and IS, CN, RIS or RCN.',
    mapping: {
      fileType: 'delimited',
      columnCount: 7,
      fields: {
        account: { column: 1 },
        amount: { column: 2 },
        serial: { column: 3 },
        issueDate: { column: 4 },
        payee: { column: 5 },
        notes: { column: 6 },
        type: { column: 7 },
      },
      typeCodes,
    },
  }),
  defineLayout({
    id: 'huntington-fixed',
    name: 'Huntington fixed width',
    description: '97 characters, with a 15-character payee and IS, CN, RIS or RCN at the end.',
    mapping: {
      fileType: 'fixed',
      recordLengths: [97],
      fields: {
        account: { start: 1, end: 11 },
        amount: { start: 12, end: 21 },
        serial: { start: 22, end: 28 },
        issueDate: { start: 29, end: 34 },
        payee: { start: 35, end: 49 },
        notes: { start: 52, end: 85 },
        type: { start: 95, end: 97 },
      },
      amountFormat: 'implied',
      dateOrder: 'mdy',
      typeCodes,
    },
  }),
];
