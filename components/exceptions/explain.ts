import { daysBetween, formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { ExceptionReason, ReturnReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { itemName } from '@/lib/exceptions/vocabulary';

export type Explainable = Pick<ExceptionView, 'serial' | 'amountCents' | 'postedDate' | 'payee' | 'issued'>;

const onOneLine = (payee: string | null | undefined): string => payee?.replaceAll('|', ', ') ?? '';

/** What is wrong, in one sentence. */
export function explain(reason: ExceptionReason, item: Explainable): string {
  const { amountCents, postedDate, issued } = item;
  const issueDate = issued?.issueDate ?? postedDate;
  switch (reason) {
    case 'duplicate_paid':
      return `${itemName(item)} has been presented more than once.`;
    case 'stop_payment':
      return 'This check has a stop payment on it.';
    case 'void':
      return 'This check was voided.';
    case 'no_serial':
      return 'Its check number is missing or could not be read.';
    case 'paid_not_issued':
      return `${itemName(item)} was not among the checks issued on this account.`;
    case 'amount_mismatch':
      return `Presented for ${formatDollars(amountCents)}; issued for ${formatDollars(issued?.amountCents ?? 0)}.`;
    case 'future_dated':
      return `Presented on ${formatDate(postedDate)}, before its date of ${formatDate(issueDate)}.`;
    case 'stale_dated':
      return `Presented ${countOf(daysBetween(issueDate, postedDate), 'day')} after it was issued, past this account’s limit.`;
    case 'payee_mismatch':
      return `Presented as payable to “${onOneLine(item.payee)}”; issued to “${onOneLine(issued?.payee)}”.`;
    case 'payee_unreadable':
      return 'Its payee could not be read, so it was not compared.';
    case 'over_limit':
      return 'It is above the amount at which this account’s checks are reviewed.';
    case 'reverse_review':
      return 'This account is on reverse positive pay, so you review checks of this size yourself.';
    case 'ach_blocked':
      return 'One of your rules blocks this entry.';
    case 'ach_unauthorized':
      return 'No rule allows this originator to debit the account.';
    case 'ach_over_limit':
      return 'It exceeds the amount or the count that your rule allows.';
  }
}

const LIKELY_RETURN_REASON: Partial<Record<ExceptionReason, ReturnReason>> = {
  duplicate_paid: 'duplicate',
  stop_payment: 'stop_payment',
  paid_not_issued: 'counterfeit',
  amount_mismatch: 'altered',
  payee_mismatch: 'altered',
  future_dated: 'post_dated',
  stale_dated: 'stale_dated',
};

/** The return reason that is offered first. The person can always choose another. */
export function likelyReturnReason({
  kind,
  reasons: [headline],
}: Pick<ExceptionView, 'kind' | 'reasons'>): ReturnReason | undefined {
  if (kind === 'ach') return headline === 'stop_payment' ? headline : 'unauthorized';
  return headline && LIKELY_RETURN_REASON[headline];
}

/** The reasons that still hold. An item that has since matched keeps its first ones only for the record. */
export function standingReasons({
  reasons,
  answered,
}: Pick<ExceptionView, 'reasons' | 'answered'>): ExceptionReason[] {
  return answered ? [] : reasons;
}
