import { defineLayout } from './layout';

export const IBERIA_LAYOUTS = [
  defineLayout({
    id: 'iberia-fixed',
    name: 'IBERIABANK fixed width',
    description: '93 characters, with a 35-character payee, a void date and I or V at the end.',
    mapping: {
      fileType: 'fixed',
      recordLengths: [93],
      fields: {
        account: { start: 1, end: 16 },
        serial: { start: 17, end: 27 },
        amount: { start: 28, end: 45 },
        issueDate: { start: 46, end: 51 },
        payee: { start: 52, end: 86 },
        voidDate: { start: 87, end: 92 },
        type: { start: 93, end: 93 },
      },
      amountFormat: 'implied',
      dateOrder: 'mdy',
      typeCodes: { issue: ['I'], void: ['V'] },
    },
  }),
  defineLayout({
    id: 'iberia-csv',
    name: 'IBERIABANK CSV',
    description: 'Check number, amount, date, payee, void marker, void date, account.',
    mapping: {
      fileType: 'delimited',
      columnCount: 7,
      fields: {
        serial: { column: 1 },
        amount: { column: 2 },
        issueDate: { column: 3 },
        payee: { column: 4 },
        type: { column: 5 },
        voidDate: { column: 6 },
        account: { column: 7 },
      },
      // An issue is marked with zeros, which Excel shortens to one.
      typeCodes: { issue: ['', '0', '00', '000', '0000', 'I'], void: ['V', 'VOID'] },
    },
  }),
];
