import type { CalendarDate } from '@/lib/core/dates';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import type { Cents } from '@/lib/core/money';
import { numeric, type RecordLayout, text, widthOf, writeRecord } from '../fixed-record';

/** Cancelled, stopped, paid with no issue, reconciled (paid against its issue), outstanding. */
export type ArpIndicator = 'C' | 'S' | 'P' | 'R' | 'O';

export interface ArpItem {
  account: string;
  /** Null for a check that was paid without a readable number. */
  serial: string | null;
  amountCents: Cents;
  paidDate: CalendarDate | null;
  issueDate: CalendarDate | null;
  indicator: ArpIndicator;
  sequenceNumber: string | null;
  additionalData: string | null;
}

const SHARED_FIELDS = {
  accountNumber: numeric(1, 15),
  checkNumber: numeric(16, 25),
  amount: numeric(26, 35),
  paidDate: numeric(36, 41),
  issueDate: numeric(62, 67),
};

export const ARP_DIGITS = {
  account: widthOf(SHARED_FIELDS.accountNumber),
  serial: widthOf(SHARED_FIELDS.checkNumber),
  amount: widthOf(SHARED_FIELDS.amount),
};

const RECORD = { standard: 'ARP', asciiOnly: true, type: '', length: 90 };

const PAID = {
  ...RECORD,
  title: 'paid item',
  fields: { ...SHARED_FIELDS, sequenceNumber: numeric(68, 75), additionalData: text(76, 90) },
} satisfies RecordLayout;

const COMPLETE = {
  ...RECORD,
  title: 'reconciliation',
  fields: { ...SHARED_FIELDS, indicator: text(85) },
} satisfies RecordLayout;

const FITTING_SEQUENCE = new RegExp(`^\\d{1,${widthOf(PAID.fields.sequenceNumber)}}$`);
const FITTING_DATA = new RegExp(`^[ -~]{1,${widthOf(PAID.fields.additionalData)}}$`);

function monthDayYear(date: CalendarDate | null): string | undefined {
  return date?.replace(/^\d\d(\d\d)-(\d\d)-(\d\d)$/, '$2$3$1');
}

function sharedValues(item: ArpItem): Partial<Record<keyof typeof SHARED_FIELDS, string | number>> {
  return {
    accountNumber: withoutLeadingZeros(item.account),
    checkNumber: item.serial ?? 0,
    amount: item.amountCents,
    paidDate: monthDayYear(item.paidDate),
    issueDate: monthDayYear(item.issueDate),
  };
}

/**
 * An optional value that does not fit is left out whole. Part of a sequence number would name another item,
 * and refusing the file would refuse nearly every one, since X9 numbers its items in 15 digits.
 */
export function paidRecord(item: ArpItem): string {
  return writeRecord(PAID, {
    ...sharedValues(item),
    sequenceNumber: FITTING_SEQUENCE.exec(withoutLeadingZeros(item.sequenceNumber ?? ''))?.[0],
    additionalData: FITTING_DATA.exec(item.additionalData ?? '')?.[0],
  });
}

export function completeRecord(item: ArpItem): string {
  return writeRecord(COMPLETE, { ...sharedValues(item), indicator: item.indicator });
}
