import { defineLayout } from './layout';

const leadingFields = {
  account: { start: 7, end: 16 },
  type: { start: 18, end: 18 },
  action: { start: 19, end: 19 },
  serial: { start: 21, end: 30 },
  amount: { start: 31, end: 40 },
  issueDate: { start: 41, end: 46 },
};
const typeCodes = { issue: ['R'], void: ['V'] };
const actionCodes = { add: ['A'], delete: ['D'] };

export const MICASH_LAYOUTS = [
  defineLayout({
    id: 'micash-80',
    name: 'MICASH 80',
    description: '80 characters starting with C, with R or V, user data and no payee.',
    constants: [{ at: { start: 1, end: 6 }, text: 'C00100' }],
    mapping: {
      fileType: 'fixed',
      recordLengths: [80],
      fields: { ...leadingFields, notes: { start: 47, end: 66 } },
      amountFormat: 'either',
      dateOrder: 'mdy',
      typeCodes,
      actionCodes,
    },
  }),
  defineLayout({
    id: 'method-a-csv',
    name: 'Method A CSV',
    description:
      'Account, date, check number, amount in cents or with a point, payee, user data, R or V, action.',
    mapping: {
      fileType: 'delimited',
      columnCount: 8,
      fields: {
        account: { column: 1 },
        issueDate: { column: 2 },
        serial: { column: 3 },
        amount: { column: 4 },
        payee: { column: 5 },
        notes: { column: 6 },
        type: { column: 7 },
        action: { column: 8 },
      },
      amountFormat: 'either',
      typeCodes,
      actionCodes,
    },
  }),
  defineLayout({
    id: 'micash-142',
    name: 'MICASH 142',
    description: '142 characters starting with C, with R or V, A or D, and a 96-character payee.',
    constants: [{ at: { start: 1, end: 6 }, text: 'C00100' }],
    mapping: {
      fileType: 'fixed',
      recordLengths: [142],
      fields: { ...leadingFields, payee: { start: 47, end: 142 } },
      amountFormat: 'either',
      dateOrder: 'mdy',
      typeCodes,
      actionCodes,
    },
  }),
  defineLayout({
    id: 'etreasury-csv',
    name: 'eTreasury+ CSV',
    description:
      'Routing number, account, check number, amount, date, I or V, A or D, payee, debit or credit.',
    constants: [
      { at: { column: 1 }, text: '123456780' },
      { at: { column: 9 }, text: 'D' },
    ],
    mapping: {
      fileType: 'delimited',
      columnCount: 9,
      fields: {
        account: { column: 2 },
        serial: { column: 3 },
        amount: { column: 4 },
        issueDate: { column: 5 },
        type: { column: 6 },
        action: { column: 7 },
        payee: { column: 8 },
      },
      typeCodes: { issue: ['I'], void: ['V'] },
      actionCodes,
    },
  }),
];
