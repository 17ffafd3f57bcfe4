import { issueCsv, presentmentCsv } from '@/lib/testing/bank';
import { nachaFile } from '@/lib/testing/nacha';
import type { Row, SentItem } from '../steps';

export const dollarsOf = (cents: number) => String(cents).padStart(3, '0').replace(/..$/, '.$&');

export function writeRows(rows: Row[]): string {
  return issueCsv(
    null,
    rows.map(({ cents, ...row }) => ({ ...row, amount: cents === null ? '12x.00' : dollarsOf(cents) })),
  );
}

/** A file holds either checks or ACH entries. The bank pads its numbers with zeros, and the client does not. */
export function writeItems(items: SentItem[]): string {
  const padded = items.map((item) => ({
    ...item,
    account: item.account.padStart(10, '0'),
    serial: item.serial?.toString().padStart(8, '0') ?? '',
  }));
  if (!items[0].ach)
    return presentmentCsv(
      null,
      padded.map((item) => ({ ...item, amount: dollarsOf(item.cents) })),
    );
  return nachaFile(
    padded.map(({ ach: { direction, ...originator }, account, serial, cents, date, reference }) => ({
      ...originator,
      account,
      serial,
      date,
      amountCents: cents,
      code: direction === 'debit' ? 27 : 22,
      trace: reference,
    })),
  );
}
