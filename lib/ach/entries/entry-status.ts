export const ENTRY_STATUSES = [
  'posted',
  'awaiting_decision',
  'paid_by_decision',
  'paid_by_default',
  'to_be_returned',
  'returned',
  'prenote',
  'incoming_return',
  'notification_of_change',
] as const;
export type EntryStatus = (typeof ENTRY_STATUSES)[number];

export const ENTRY_STATUS_LABELS: Record<EntryStatus, string> = {
  posted: 'Posted',
  awaiting_decision: 'Needs a decision',
  paid_by_decision: 'Paid by decision',
  paid_by_default: 'Paid by default',
  to_be_returned: 'To be returned',
  returned: 'Returned',
  prenote: 'Prenote',
  incoming_return: 'Incoming return',
  notification_of_change: 'Notification of change',
};

export const DIRECTION_LABELS = { debit: 'Debit', credit: 'Credit' } as const;
