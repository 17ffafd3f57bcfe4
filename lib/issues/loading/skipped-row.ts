import { explainSkip } from '@/lib/checks/explain-skip';
import type { CheckEntry } from '@/lib/checks/register-rules';
import type { RowType, SkipReason } from '@/lib/db/generated/enums';
import type { Problem } from '@/lib/formats/problem';

interface Row {
  line: number;
  serial: string;
  type: RowType;
}

export function skippedRowProblem(reason: SkipReason, row: Row, entry: CheckEntry | null): Problem {
  const message = `${explainSkip(reason, row, entry)} This row was skipped.`;
  return { severity: 'warning', code: reason, line: row.line, field: 'serial', value: row.serial, message };
}
