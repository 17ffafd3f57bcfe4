import { defineLayout } from './layout';

/** The published layout marks an outstanding check in three ways: I, zero and the letter O. */
const typeCodes = { issue: ['I', '0', 'O'], void: ['V'], cleared: ['C'] };

export const VOID_CODE_LAYOUTS = [
  defineLayout({
    id: 'void-code-fixed',
    name: 'Void code fixed width',
    description:
      'Starts with I, V or C, has the routing number, and ends in a payee of 30 or 200 characters.',
    constants: [{ at: { start: 12, end: 20 }, text: '123456780' }],
    mapping: {
      fileType: 'fixed',
      recordLengths: [84, 254],
      fields: {
        type: { start: 1, end: 1 },
        serial: { start: 2, end: 11 },
        account: { start: 21, end: 36 },
        amount: { start: 37, end: 46 },
        issueDate: { start: 47, end: 54 },
        payee: { start: 55, end: 254 },
      },
      amountFormat: 'implied',
      dateOrder: 'mdy',
      typeCodes,
    },
  }),
  defineLayout({
    id: 'void-code-csv',
    name: 'Void code CSV',
    description: 'Void code, check number, routing number, account, amount, date, payee.',
    constants: [{ at: { column: 3 }, text: '123456780' }],
    mapping: {
      fileType: 'delimited',
      columnCount: 7,
      fields: {
        type: { column: 1 },
        serial: { column: 2 },
        account: { column: 4 },
        amount: { column: 5 },
        issueDate: { column: 6 },
        payee: { column: 7 },
      },
      typeCodes,
    },
  }),
];
