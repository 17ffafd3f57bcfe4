import type { AchOrigin } from './entry';

export type AchReturnReason = 'unauthorized' | 'revoked' | 'stop_payment';

const CREDIT_REFUSED = 'R23';
const DEBIT_CODES: Record<AchReturnReason, string> = {
  unauthorized: 'R29',
  revoked: 'R07',
  stop_payment: 'R08',
};

/** A stop on the check behind an entry has codes of its own. */
const STOPPED_CHECK_CODES: Partial<Record<string, string>> = { ARC: 'R38', BOC: 'R38', RCK: 'R52' };

export function achReturnCode(
  reason: AchReturnReason,
  { secCode, direction }: Pick<AchOrigin, 'secCode' | 'direction'>,
): string {
  if (direction === 'credit') return CREDIT_REFUSED;
  return (reason === 'stop_payment' ? STOPPED_CHECK_CODES[secCode] : undefined) ?? DEBIT_CODES[reason];
}
