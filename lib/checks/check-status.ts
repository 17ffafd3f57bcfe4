export const CHECK_STATUSES = ['issued', 'paid', 'exception', 'void', 'stopped'] as const;
export type CheckStatus = (typeof CHECK_STATUSES)[number];

export const CHECK_STATUS_LABELS: Record<CheckStatus, string> = {
  issued: 'Issued',
  paid: 'Paid',
  exception: 'Exception',
  void: 'Void',
  stopped: 'Stop payment',
};
