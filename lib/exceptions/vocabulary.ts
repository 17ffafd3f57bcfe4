import { type Cents, formatDollars } from '@/lib/core/money';
import type { AchDirection, ExceptionReason, ItemKind, ReturnReason } from '@/lib/db/generated/enums';

export const REASON_LABELS: Record<ExceptionReason, string> = {
  duplicate_paid: 'Duplicate',
  stop_payment: 'Stop payment',
  void: 'Void check',
  no_serial: 'No check number',
  paid_not_issued: 'Not issued',
  amount_mismatch: 'Amount mismatch',
  future_dated: 'Future dated',
  stale_dated: 'Stale dated',
  payee_mismatch: 'Payee mismatch',
  payee_unreadable: 'Payee unreadable',
  over_limit: 'Over review amount',
  reverse_review: 'For your review',
  ach_blocked: 'Blocked ACH',
  ach_unauthorized: 'Unauthorized ACH',
  ach_over_limit: 'ACH over limit',
};

export const RETURN_REASON_LABELS: Record<ReturnReason, string> = {
  counterfeit: 'Counterfeit',
  altered: 'Altered',
  forged: 'Forged signature',
  duplicate: 'Duplicate',
  stale_dated: 'Stale dated',
  post_dated: 'Post dated',
  stop_payment: 'Stop payment',
  encoding_error: 'Encoding error',
  refer_to_maker: 'Refer to maker',
  unauthorized: 'Not authorized',
  revoked: 'Authorization revoked',
};

export const RETURN_REASONS = {
  check: [
    'counterfeit',
    'altered',
    'forged',
    'duplicate',
    'stale_dated',
    'post_dated',
    'stop_payment',
    'encoding_error',
    'refer_to_maker',
  ],
  ach: ['unauthorized', 'revoked', 'stop_payment'],
} as const satisfies Record<ItemKind, readonly ReturnReason[]>;

export function isReturnReasonFor(kind: ItemKind, reason: ReturnReason): boolean {
  return RETURN_REASONS[kind].some((each) => each === reason);
}

/** How an item goes back when nobody decided. */
export const DEFAULT_RETURN_REASON = { check: 'refer_to_maker', ach: 'unauthorized' } as const;

export const PERMISSION_TO_DECIDE = { check: 'decide_checks', ach: 'decide_ach' } as const;

interface Item {
  serial: string | null;
  amountCents: Cents;
  ach?: { direction: AchDirection; companyName: string; companyId: string } | null;
}

function achName({ direction, companyName, companyId }: NonNullable<Item['ach']>): string {
  return `ACH ${direction} from ${companyName || companyId || 'an unnamed sender'}`;
}

/** `Check 1042`, which a converted check still is, or `ACH debit from PRAIRIE GAS`. */
export function itemName({ serial, ach }: Omit<Item, 'amountCents'>): string {
  if (serial !== null) return `Check ${serial}`;
  return ach ? achName(ach) : 'Unnumbered check';
}

/** `check 1042 for $250.00`, for the middle of a sentence. */
export function describeItem({ serial, ach, amountCents }: Item): string {
  const unnumbered = ach ? `an ${achName(ach)}` : 'an unnumbered check';
  return `${serial === null ? unnumbered : `check ${serial}`} for ${formatDollars(amountCents)}`;
}
