import { addDays } from '@/lib/core/dates';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { ACCOUNTS, FIRST_FOREIGN_SERIAL } from '../sample-bank/accounts';
import type { Check } from './checkbook';

const DAYS_BEFORE_POSTING = 1;

const VENDOR_NAMES = Object.values(ACCOUNTS).flatMap(({ vendors }) => vendors.map(([name]) => name));

/** The sorter reads capitals, where the client's own books have the name as it is spelled. */
function vendorNamed(presented: string | null): string {
  return VENDOR_NAMES.find((name) => name.toUpperCase() === presented) ?? presented ?? '';
}

export function isForgotten({ reasons, serial }: ExceptionView): boolean {
  return reasons.includes('paid_not_issued') && Number(serial) < FIRST_FOREIGN_SERIAL;
}

/** The issues that the client never sent, for those exceptions that are its own checks. */
export function forgottenRun(exceptions: readonly ExceptionView[]): Check[] {
  return exceptions.filter(isForgotten).map(({ account, serial, amountCents, postedDate, payee }) => ({
    account,
    serial: Number(serial),
    amountCents,
    issueDate: addDays(postedDate, -DAYS_BEFORE_POSTING),
    payee: vendorNamed(payee),
  }));
}
