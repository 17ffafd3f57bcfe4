import type { AchPurpose, Disposition, ExceptionState, Prisma } from '@/lib/db/generated/client';
import type { EntryStatus } from './entry-status';

/** Each entry that a client received, once. */
export const RECEIVED = {
  kind: 'ach',
  disposition: { notIn: ['repeat', 'backed_out', 'unknown_account'] },
} satisfies Prisma.PaidItemWhereInput;

export const WITH_STATUS: Record<EntryStatus, Prisma.PaidItemWhereInput> = {
  posted: { disposition: { in: ['matched', 'no_service'] }, achEntry: { purpose: 'payment' } },
  awaiting_decision: { disposition: 'pending', exception: { state: { not: 'decided' } } },
  paid_by_decision: { disposition: 'paid', exception: { state: { not: 'defaulted' } } },
  paid_by_default: { disposition: 'paid', exception: { state: 'defaulted' } },
  to_be_returned: { disposition: 'pending', exception: { state: 'decided' } },
  returned: { disposition: 'returned' },
  prenote: { achEntry: { purpose: 'prenote' } },
  incoming_return: { achEntry: { purpose: 'return' } },
  notification_of_change: { achEntry: { purpose: 'change' } },
};

const BY_PURPOSE: Record<AchPurpose, EntryStatus> = {
  payment: 'posted',
  prenote: 'prenote',
  return: 'incoming_return',
  change: 'notification_of_change',
};

export function statusOf(
  purpose: AchPurpose,
  disposition: Disposition,
  exceptionState: ExceptionState | undefined,
): EntryStatus {
  switch (disposition) {
    case 'pending':
      return exceptionState === 'decided' ? 'to_be_returned' : 'awaiting_decision';
    case 'paid':
      return exceptionState === 'defaulted' ? 'paid_by_default' : 'paid_by_decision';
    case 'returned':
      return 'returned';
    default:
      return BY_PURPOSE[purpose];
  }
}
