import type { ExceptionReason, ReturnReason } from '@/lib/db/generated/enums';
import type { DecisionInput } from '@/lib/exceptions/decisions/decide-exception';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { ORIGINATORS } from '../sample-bank/originators';
import { SHELL_COMPANIES } from '../sample-bank/vendors';

const pay = (note: string): DecisionInput => ({ decision: 'pay', note });
const sendBack = (reason: ReturnReason, note: string): DecisionInput => ({
  decision: 'return',
  reason,
  note,
});

const BY_HEADLINE: Partial<Record<ExceptionReason, DecisionInput>> = {
  duplicate_paid: sendBack('duplicate', 'The vendor had already deposited this by phone.'),
  stop_payment: sendBack('stop_payment', 'Reported lost in the mail, and replaced.'),
  void: sendBack('refer_to_maker', 'We voided this check and paid the invoice another way.'),
  no_serial: pay('Torn in the mail. The amount agrees with a check of ours.'),
  paid_not_issued: pay('Ours. One digit of the check number was misread.'),
  amount_mismatch: sendBack('encoding_error', 'Two digits of the amount were keyed in the wrong order.'),
  future_dated: sendBack('post_dated', 'Deposited before the agreed date.'),
  stale_dated: sendBack('stale_dated', 'We will send the vendor a new check.'),
  payee_mismatch: sendBack('altered', 'A second payee was added. Reported to the bank.'),
};

const ACH_BY_HEADLINE: Partial<Record<ExceptionReason, DecisionInput>> = {
  ach_over_limit: pay('A heavy month on site. Agrees with the bill.'),
  ach_blocked: sendBack('unauthorized', 'Nobody here set this up.'),
  duplicate_paid: sendBack('unauthorized', 'The paper check had already been paid.'),
};

function judgeEntry(companyId: string, headline: ExceptionReason | undefined): DecisionInput {
  if (companyId === ORIGINATORS.formerSubscription.companyId) {
    return sendBack('revoked', 'We cancelled this in writing last year.');
  }
  return (
    (headline && ACH_BY_HEADLINE[headline]) ??
    sendBack('unauthorized', 'We have no agreement with this company ID.')
  );
}

/** What a careful treasurer would decide. */
export function judgeException({ reasons, payee, amountCents, issued, ach }: ExceptionView): DecisionInput {
  const [headline] = reasons;
  if (ach) return judgeEntry(ach.companyId, headline);
  if (SHELL_COMPANIES.some((name) => name.toUpperCase() === payee)) {
    return sendBack('counterfeit', 'Not our check stock, and not a vendor of ours.');
  }
  if (headline === 'amount_mismatch' && issued && amountCents > 2 * issued.amountCents) {
    return sendBack('altered', 'A digit was added in front of the amount. Reported to the bank.');
  }
  return (headline && BY_HEADLINE[headline]) ?? pay('Agrees with the approved invoice.');
}
