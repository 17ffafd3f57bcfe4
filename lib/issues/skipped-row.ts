import type { CheckEntry } from '@/lib/checks/register-rules';
import { formatDollars } from '@/lib/core/money';
import type { RowType, SkipReason } from '@/lib/db/generated/enums';
import type { Problem } from '@/lib/formats/problem';

interface Row {
  line: number;
  serial: string;
  type: RowType;
}

function explain(reason: SkipReason, { serial, type }: Row, entry: CheckEntry | null): string {
  if (reason === 'already_paid') return `Check ${serial} has already been presented to the bank.`;
  if (reason === 'not_found' || entry === null) {
    return `There is no ${type === 'delete_void' ? 'void' : 'outstanding'} check ${serial} to take back.`;
  }
  if (entry.state === 'issued')
    return `Check ${serial} is already issued, for ${formatDollars(entry.amountCents)}.`;
  return `Check ${serial} is already ${entry.state}.`;
}

export function skippedRowProblem(reason: SkipReason, row: Row, entry: CheckEntry | null): Problem {
  const message = `${explain(reason, row, entry)} This row was skipped.`;
  return { severity: 'warning', code: reason, line: row.line, field: 'serial', value: row.serial, message };
}
