import { type FieldLayout, numeric, type RecordLayout, text } from '@/lib/formats/fixed-record';

function defineRecord<Name extends string>(
  type: string,
  title: string,
  fields: Record<Name, FieldLayout>,
): RecordLayout<Name> {
  return { standard: 'EDTS', asciiOnly: true, type, title, length: 60, fields };
}

/** The standard's four digits of branch and eight of account, which together hold a US account number. */
const accountNumber = numeric(2, 13);
const clientNumber = numeric(57, 60);

const TRANSACTION = {
  accountNumber,
  typeCode: text(22, 24),
  amount: numeric(25, 35),
  checkNumber: numeric(36, 44),
  reference: text(45, 60),
};

export const CLIENT_HEADER = defineRecord('1', 'client header', { filler: numeric(2, 13), clientNumber });
export const ACCOUNT_HEADER = defineRecord('2', 'account header', {
  accountNumber,
  date: numeric(14, 19),
  clientNumber,
});
export const ACCOUNT_BALANCE = defineRecord('3', 'account balance', {
  accountNumber,
  balance: numeric(14, 26),
  sign: text(27),
  filler: numeric(28, 49),
  clientNumber,
});
export const CREDIT = defineRecord('4', 'credit', TRANSACTION);
export const DEBIT = defineRecord('5', 'debit', TRANSACTION);
export const ACCOUNT_TOTAL = defineRecord('6', 'account total', {
  accountNumber,
  creditTotal: numeric(14, 26),
  debitTotal: numeric(27, 39),
  creditCount: numeric(40, 44),
  debitCount: numeric(45, 49),
  clientNumber,
});
export const CLIENT_TRAILER = defineRecord('8', 'client trailer', { filler: numeric(2, 13), clientNumber });
