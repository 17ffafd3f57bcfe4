import type { CalendarDate } from '@/lib/core/dates';
import { type Cents, formatDecimal, formatDollars } from '@/lib/core/money';

export interface ExtractItem {
  account: string;
  accountNickname: string;
  serial: string | null;
  amountCents: Cents;
  issuedAmountCents: Cents | null;
  postedDate: CalendarDate;
  bookedDate: CalendarDate;
  issueDate: CalendarDate | null;
  payee: string | null;
  notes: string | null;
  reference: string | null;
  kind: 'check' | 'ach';
}

export const FIELD_LABELS = {
  account: 'Account number',
  accountNickname: 'Account name',
  serial: 'Check number',
  amount: 'Amount paid',
  issuedAmount: 'Amount issued',
  postedDate: 'Paid date',
  bookedDate: 'Booked date',
  issueDate: 'Issue date',
  payee: 'Payee',
  notes: 'Notes',
  reference: 'Reference',
  kind: 'Paid as',
  constant: 'Fixed text',
} as const;
export type ExtractField = keyof typeof FIELD_LABELS;

export const DATE_FORMATS = [
  'YYYY-MM-DD',
  'MM/DD/YYYY',
  'MM/DD/YY',
  'YYYYMMDD',
  'MMDDYYYY',
  'MMDDYY',
  'DD/MM/YYYY',
] as const;

export const AMOUNT_FORMATS = {
  decimal: formatDecimal,
  implied: (cents: Cents) => String(cents),
  grouped: (cents: Cents) => formatDollars(cents).slice(1),
  negative: (cents: Cents) => formatDecimal(-cents),
};

interface Forms {
  dateFormat: (typeof DATE_FORMATS)[number];
  amountFormat: keyof typeof AMOUNT_FORMATS;
}

function writeDate(date: CalendarDate | null, { dateFormat }: Forms): string {
  if (date === null) return '';
  return dateFormat
    .replace('YYYY', date.slice(0, 4))
    .replace('YY', date.slice(2, 4))
    .replace('MM', date.slice(5, 7))
    .replace('DD', date.slice(8));
}

function writeAmount(cents: Cents | null, { amountFormat }: Forms): string {
  return cents === null ? '' : AMOUNT_FORMATS[amountFormat](cents);
}

export const FIELD_VALUES: Record<
  Exclude<ExtractField, 'constant'>,
  (item: ExtractItem, forms: Forms) => string
> = {
  account: (item) => item.account,
  accountNickname: (item) => item.accountNickname,
  serial: (item) => item.serial ?? '',
  amount: (item, forms) => writeAmount(item.amountCents, forms),
  issuedAmount: (item, forms) => writeAmount(item.issuedAmountCents, forms),
  postedDate: (item, forms) => writeDate(item.postedDate, forms),
  bookedDate: (item, forms) => writeDate(item.bookedDate, forms),
  issueDate: (item, forms) => writeDate(item.issueDate, forms),
  // In the register a bar is a line break, which to an importer would be a delimiter or a stray mark.
  payee: (item) => item.payee?.replaceAll('|', ' ') ?? '',
  notes: (item) => item.notes ?? '',
  reference: (item) => item.reference ?? '',
  kind: (item) => (item.kind === 'ach' ? 'ACH' : 'Check'),
};
