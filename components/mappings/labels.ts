import { hasField } from '@/lib/formats/issue-file/holds';
import type { FieldName, Mapping } from '@/lib/formats/issue-file/mapping';

export const FILE_TYPE_LABELS: Record<Mapping['fileType'], string> = {
  delimited: 'Delimited',
  fixed: 'Fixed width',
  excel: 'Excel',
};

export const LAYOUT_TYPE_LABELS = { ...FILE_TYPE_LABELS, x12: 'EDI' };

/** In the order in which the wizard asks for them. */
export const FIELD_LABELS: Record<FieldName, string> = {
  serial: 'Check number',
  amount: 'Amount',
  issueDate: 'Issue date',
  postedDate: 'Posted date',
  account: 'Account number',
  accountCode: 'Account ID',
  payee: 'Payee',
  payeeLine2: 'Payee, second line',
  type: 'Record type',
  action: 'Add or delete',
  voidDate: 'Void date',
  payeeAddress: 'Payee address',
  notes: 'Notes',
  reference: 'Reference',
};

export function fieldsOf({ holds }: Pick<Mapping, 'holds'>): FieldName[] {
  return (Object.keys(FIELD_LABELS) as FieldName[]).filter((name) => hasField(holds, name));
}

/** Issue files may leave these to the upload page. Paid items must say everything themselves. */
export function isAskedAtUpload(
  name: FieldName,
  mapping: { holds: Mapping['holds']; fields: { accountCode?: object } },
): boolean {
  return (
    mapping.holds === 'issues' &&
    (name === 'issueDate' || (name === 'account' && !mapping.fields.accountCode))
  );
}

export const AMOUNT_FORMAT_LABELS: Record<Mapping['amountFormat'], string> = {
  decimal: 'In dollars: 1250.00',
  implied: 'In cents: 125000',
  either: 'In cents, unless there is a point',
};
