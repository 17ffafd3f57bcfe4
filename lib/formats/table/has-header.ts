import { LIMITS } from '@/lib/core/limits';
import { ProblemLog } from '@/lib/formats/problem-log';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { NamedColumns } from './header';
import { openRows, type TableSource } from './open-rows';
import type { TablePlan } from './plan';

/** True if the file opens with the column names that the plan requires. */
export async function hasHeaderOf(
  source: TableSource,
  { structure, locations }: TablePlan,
): Promise<boolean> {
  const columns = new NamedColumns(locations);
  let rowCount = 0;
  try {
    for await (const rows of (await openRows(source, structure, columns, new ProblemLog())).batches) {
      if (rows.slice(0, LIMITS.headingRows - rowCount).some((row) => columns.isHeader(row))) return true;
      rowCount += rows.length;
      if (rowCount >= LIMITS.headingRows) break;
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return false;
}
