/** Something wrong with a file. One error rejects the file; a warning never does. */
export interface Problem {
  severity: 'error' | 'warning';
  /** Stable, for programs: `invalid_amount`, `control_total_mismatch`. */
  code: string;
  /** The physical line or sheet row, from 1. Null when the problem is with the file as a whole. */
  line: number | null;
  field: string | null;
  value: string | null;
  /** Says what is wrong and what would be right. */
  message: string;
}

export function fileError(code: string, message: string): Problem {
  return { severity: 'error', code, line: null, field: null, value: null, message };
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error';
}
