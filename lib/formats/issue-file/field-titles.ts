import type { FieldName } from './mapping-shape';

export const FIELD_TITLES: Record<FieldName, string> = {
  account: 'Account',
  accountCode: 'Account ID',
  serial: 'Check number',
  amount: 'Amount',
  issueDate: 'Issue date',
  voidDate: 'Void date',
  payee: 'Payee',
  payeeLine2: 'Payee line 2',
  payeeAddress: 'Address',
  notes: 'Notes',
  type: 'Type',
  action: 'Action',
  postedDate: 'Posted date',
  reference: 'Reference',
};
