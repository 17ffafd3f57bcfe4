import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { Batch } from '@/lib/formats/source';
import { noRows, UnreadableFile } from '@/lib/formats/unreadable-file';
import { NamedColumns } from './header';
import { openRows, type RowSource, type TableSource } from './open-rows';
import type { Row } from './row';
import { TablePass, type TableReading } from './table-pass';

/** The same rows, but with all that could be titles or the header in the first batch. */
async function* withOpeningRows(batches: RowSource['batches']): AsyncGenerator<Row[]> {
  let opening: Row[] | null = [];
  for await (const rows of batches) {
    if (opening === null) {
      yield rows;
      continue;
    }
    opening = opening.concat(rows);
    if (opening.length < LIMITS.headingRows) continue;
    yield opening;
    opening = null;
  }
  if (opening?.length) yield opening;
}

/** Reads a delimited, fixed-width or Excel file. A bad file ends in problems; only a failed source throws. */
export async function* readTable<Item extends { amountCents: Cents }>(
  source: TableSource,
  reading: TableReading<Item>,
): AsyncGenerator<Batch<Item>> {
  const { structure, locations } = reading.plan;
  const log = new ProblemLog();
  const columns = new NamedColumns(locations);
  const findHeader = (rows: Row[]): Row | null => {
    const candidates = rows.slice(0, LIMITS.headingRows).filter(({ line }) => line > structure.skipFirstRows);
    return columns.names.length > 0 ? columns.findHeader(candidates, log) : null;
  };
  try {
    const { batches, ...kind } = await openRows(source, structure, columns, log);
    let pass: TablePass<Item> | undefined;
    for await (const rows of withOpeningRows(batches)) {
      pass ??= new TablePass(reading, { ...kind, header: findHeader(rows) }, log);
      yield { records: pass.push(rows), problems: log.drain() };
      if (log.isFull) return;
    }
    if (!pass) throw noRows();
    yield { records: pass.end(), problems: log.drain() };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
    yield { records: [], problems: log.drain() };
  }
}
