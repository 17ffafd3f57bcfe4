import { defineLayout } from './layout';

const recordKind = { start: 1, end: 2 };
const leadingFields = {
  account: { start: 3, end: 17 },
  serial: { start: 18, end: 27 },
  issueDate: { start: 28, end: 35 },
  amount: { start: 36, end: 45 },
  notes: { start: 47, end: 61 },
};
const payeeFields = { payee: { start: 62, end: 136 }, payeeLine2: { start: 137, end: 211 } };
const type = { start: 46, end: 46 };

/** Here C stands for cancelled. In the void code layouts it stands for cleared. */
const typeCodes = { issue: [''], void: ['C'] };

export const KEYBANK_LAYOUTS = [
  defineLayout({
    id: 'keybank-80',
    name: 'KeyBank 80',
    description: '80 characters, with C for a void, additional data and no payee.',
    constants: [{ at: recordKind, text: '00' }],
    mapping: {
      fileType: 'fixed',
      recordLengths: [80],
      fields: { ...leadingFields, type },
      amountFormat: 'implied',
      dateOrder: 'ymd',
      typeCodes,
    },
  }),
  defineLayout({
    id: 'keybank-220',
    name: 'KeyBank 220',
    description: 'The 80-character layout widened to hold two payee lines.',
    constants: [{ at: recordKind, text: '00' }],
    mapping: {
      fileType: 'fixed',
      recordLengths: [220],
      fields: { ...leadingFields, type, ...payeeFields },
      amountFormat: 'implied',
      dateOrder: 'ymd',
      typeCodes,
    },
  }),
  defineLayout({
    id: 'keybank-outsourcing',
    name: 'KeyBank check outsourcing',
    description: 'A 220-character check printing file, whose 00 records are the issued checks.',
    mapping: {
      fileType: 'fixed',
      recordLengths: [220],
      detailWhen: [{ at: recordKind, test: 'equals', values: ['00'] }],
      skipWhen: [
        {
          at: recordKind,
          test: 'equals',
          values: ['H', '01', '20', '42', '50', '60', '65', '70', '80', 'ZZ'],
        },
      ],
      fields: { ...leadingFields, ...payeeFields },
      amountFormat: 'implied',
      dateOrder: 'ymd',
    },
  }),
];
