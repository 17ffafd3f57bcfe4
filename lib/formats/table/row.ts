import type { Finding } from '@/lib/formats/problem-log';

/** A row that is not blank, as the file has it. A fixed-width row has one cell: its whole line. */
export interface Row {
  /** The physical line on which it starts, or the sheet row. */
  line: number;
  cells: string[];
  /** Why its cells cannot be trusted. It matters only if the row turns out to be one that is read. */
  fault: Finding | null;
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}
