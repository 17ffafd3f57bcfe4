import { defineLayout } from './layout';

const columns = {
  account: { column: 1 },
  serial: { column: 2 },
  issueDate: { column: 3 },
  amount: { column: 4 },
  payee: { column: 5 },
  type: { column: 6 },
};
const typeCodes = { issue: ['', 'I'], void: ['V'] };

export const MVB_LAYOUTS = [
  defineLayout({
    id: 'mvb-csv',
    name: 'MVB CSV',
    description: 'Account, check number, date, amount, payee and an optional V.',
    mapping: {
      fileType: 'delimited',
      columnCount: 6,
      fields: columns,
      typeCodes,
    },
  }),
  defineLayout({
    id: 'mvb-excel',
    name: 'MVB Excel',
    description: 'Account, check number, date, amount, payee and an optional V, without column names.',
    mapping: {
      fileType: 'excel',
      fields: columns,
      typeCodes,
    },
  }),
  defineLayout({
    id: 'mvb-fixed',
    name: 'MVB fixed width',
    description:
      '62 characters starting with the date, with a space between fields and a 22-character payee.',
    mapping: {
      fileType: 'fixed',
      recordLengths: [62],
      fields: {
        issueDate: { start: 1, end: 8 },
        serial: { start: 10, end: 17 },
        amount: { start: 19, end: 28 },
        account: { start: 30, end: 38 },
        payee: { start: 40, end: 61 },
        type: { start: 62, end: 62 },
      },
      amountFormat: 'implied',
      dateOrder: 'mdy',
      typeCodes,
    },
  }),
];
