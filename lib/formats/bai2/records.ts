/** The records of BAI's Cash Management Balance Reporting Specifications, Version 2. */
export interface RecordLayout<Name extends string = string> {
  code: string;
  title: string;
  fields: readonly Name[];
}

function defineRecord<const Name extends string>(
  code: string,
  title: string,
  fields: readonly Name[],
): RecordLayout<Name> {
  return { code, title, fields };
}

export const FILE_HEADER = defineRecord('01', 'file header', [
  'senderIdentification',
  'receiverIdentification',
  'fileCreationDate',
  'fileCreationTime',
  'fileIdentificationNumber',
  'physicalRecordLength',
  'blockSize',
  'versionNumber',
]);

export const GROUP_HEADER = defineRecord('02', 'group header', [
  'ultimateReceiverIdentification',
  'originatorIdentification',
  'groupStatus',
  'asOfDate',
  'asOfTime',
  'currencyCode',
  'asOfDateModifier',
]);

/** Any number of summaries follow these fields, each a type code, an amount, an item count and a funds type. */
export const ACCOUNT_IDENTIFIER = defineRecord('03', 'account identifier', [
  'customerAccountNumber',
  'currencyCode',
]);

/** Text follows these fields. */
export const TRANSACTION_DETAIL = defineRecord('16', 'transaction detail', [
  'typeCode',
  'amount',
  'fundsType',
  'bankReferenceNumber',
  'customerReferenceNumber',
]);

export const CONTINUATION = defineRecord('88', 'continuation', []);
export const ACCOUNT_TRAILER = defineRecord('49', 'account trailer', ['controlTotal', 'numberOfRecords']);
export const GROUP_TRAILER = defineRecord('98', 'group trailer', [
  'controlTotal',
  'numberOfAccounts',
  'numberOfRecords',
]);
export const FILE_TRAILER = defineRecord('99', 'file trailer', [
  'controlTotal',
  'numberOfGroups',
  'numberOfRecords',
]);
