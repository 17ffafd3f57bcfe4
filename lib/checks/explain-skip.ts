import { formatDollars } from '@/lib/core/money';
import type { CheckEventType, SkipReason } from '@/lib/db/generated/enums';
import { deletes } from '@/lib/formats/issue-file/record';
import type { CheckEntry } from './register-rules';

/** Why a row of a file, or a change by hand, does not apply. */
export function explainSkip(
  reason: SkipReason,
  { serial, type }: { serial: string; type: CheckEventType },
  entry: CheckEntry | null,
): string {
  if (reason === 'already_paid') return `Check ${serial} has already been presented to the bank.`;
  if (reason === 'not_found' || entry === null) {
    const purpose = deletes(type) ? 'take back' : 'change';
    return `There is no ${type === 'delete_void' ? 'void' : 'outstanding'} check ${serial} to ${purpose}.`;
  }
  if (entry.state === 'issued')
    return `Check ${serial} is already issued, for ${formatDollars(entry.amountCents)}.`;
  return `Check ${serial} is already ${entry.state}.`;
}
