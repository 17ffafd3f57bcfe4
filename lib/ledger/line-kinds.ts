/** Each is a reason for which a payment or a change did not move the outstanding total by its face value. */
export const DIFFERENCE_LABELS = {
  paid_no_issue: 'Paid with no issue',
  paid_other_amount: 'Paid for another amount',
  paid_again: 'Paid more than once',
  paid_cancelled: 'Paid though void or stopped',
  payment_reversed: 'Payment backed out',
  issued_after_paid: 'Issued after it was paid',
  amount_edited: 'Amount edited',
  removed: 'Deleted or backed out',
  reinstated: 'Outstanding again',
} as const;

export const LINE_LABELS = {
  issued: 'Issued',
  paid: 'Paid',
  voided: 'Voided',
  stopped: 'Stopped',
  ...DIFFERENCE_LABELS,
} as const;
export type LineKind = keyof typeof LINE_LABELS;
