import { directionOf, isStatusCode } from './type-codes';

/** The codes that cores commonly send. */
const NAMES: Partial<Record<string, string>> = {
  '010': 'Opening ledger balance',
  '015': 'Closing ledger balance',
  '030': 'Current ledger balance',
  '040': 'Opening available balance',
  '045': 'Closing available balance',
  '060': 'Current available balance',
  '100': 'Total credits',
  '115': 'Lockbox deposit',
  '142': 'ACH credit received',
  '165': 'Preauthorized ACH credit',
  '175': 'Check deposit',
  '195': 'Incoming wire',
  '206': 'Book transfer credit',
  '255': 'Check posted and returned',
  '257': 'ACH return credit',
  '301': 'Commercial deposit',
  '354': 'Interest credit',
  '400': 'Total debits',
  '451': 'ACH debit received',
  '455': 'Preauthorized ACH debit',
  '475': 'Check paid',
  '495': 'Outgoing wire',
  '506': 'Book transfer debit',
  '555': 'Deposited item returned',
  '557': 'ACH return debit',
  '698': 'Fee',
};

export const CODES_BY_KIND = {
  deposit: ['115', '172', '173', '174', '175', '301'],
  ach: ['142', '143', '145', '165', '166', '169', '451', '452', '455', '466', '469'],
  transfer: ['191', '195', '206', '208', '275', '277', '491', '495', '506', '508', '575', '577'],
} as const;
export type EntryKind = keyof typeof CODES_BY_KIND | 'other';

const KINDS = new Map(
  Object.entries(CODES_BY_KIND).flatMap(([kind, codes]) =>
    codes.map((code) => [code as string, kind as EntryKind]),
  ),
);

export function kindOf(typeCode: string): EntryKind {
  return KINDS.get(typeCode) ?? 'other';
}

export function describeTypeCode(typeCode: string): string {
  return NAMES[typeCode] ?? `Other ${directionOf(typeCode) ?? (isStatusCode(typeCode) ? 'balance' : 'item')}`;
}
