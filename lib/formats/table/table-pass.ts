import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { noRows, tooManyRows, totalTooLarge } from '@/lib/formats/unreadable-file';
import { ColumnGuard } from './column-guard';
import { EncodingGuard } from './encoding-guard';
import { FieldReader, type FieldReading } from './field-reader';
import { Locator } from './locator';
import type { RowSource } from './open-rows';
import type { TablePlan } from './plan';
import type { Row } from './row';
import { type RowRole, RowSorter } from './row-sorter';

/** What one kind of file makes of its rows. */
export interface RecordReader<Item> {
  /** Null when the row has an error, which has then been logged. */
  readDetail(row: Row): Item | null;
  /** Sees every detail row's outcome, including rows too broken to be read. */
  countDetail?(record: Item | null): void;
  readTotals?(row: Row): void;
  /** Called only if the file was read to its end. */
  finish?(): void;
}

/** Lets a preview watch the very code that loads a file. A row is announced before its fields. */
export interface TableObserver {
  onRow(row: Row, role: RowRole): void;
  onField: (line: number, reading: FieldReading) => void;
}

export interface TableReading<Item> {
  plan: TablePlan;
  begin(fields: FieldReader): RecordReader<Item>;
  observer?: TableObserver;
}

/** The state of one pass over a file's rows. */
export class TablePass<Item extends { amountCents: Cents }> {
  private readonly sorter: RowSorter;
  private readonly guard: ColumnGuard | null;
  private readonly encodingGuard: EncodingGuard | null;
  private readonly reader: RecordReader<Item>;
  private held: Row[] = [];
  private detailCount = 0;
  private totalCents = 0;

  constructor(
    private readonly reading: TableReading<Item>,
    { header, isDelimitedText, isAssumedWestern }: Omit<RowSource, 'batches'> & { header: Row | null },
    private readonly log: ProblemLog,
  ) {
    const { plan, observer } = reading;
    const locator = new Locator(plan.structure, header);
    this.sorter = new RowSorter(plan, locator, log);
    this.guard = isDelimitedText ? new ColumnGuard(plan, log) : null;
    const fields = new FieldReader(locator, log, observer?.onField);
    this.reader = reading.begin(fields);
    this.encodingGuard = isAssumedWestern ? new EncodingGuard(fields, isDelimitedText) : null;
  }

  push(batch: Row[]): Item[] {
    const rows = this.held.concat(batch);
    const readyCount = Math.max(0, rows.length - this.sorter.lookahead);
    this.held = rows.slice(readyCount);
    return this.read(rows, readyCount);
  }

  end(): Item[] {
    const records = this.read(this.held, this.held.length);
    if (this.detailCount === 0) throw noRows();
    this.reader.finish?.();
    return records;
  }

  private read(rows: Row[], count: number): Item[] {
    const records: Item[] = [];
    for (const [index, row] of rows.entries()) {
      if (index === count || this.log.isFull) break;
      const role = this.sorter.roleOf(row, rows.length - index - 1);
      this.reading.observer?.onRow(row, role);
      if (role === 'header') this.guard?.noteHeader(row);
      if (role === 'totals') this.reader.readTotals?.(row);
      const record = role === 'detail' ? this.readDetail(row) : null;
      if (record) records.push(record);
    }
    return records;
  }

  private readDetail(row: Row): Item | null {
    if (++this.detailCount > LIMITS.fileRows) throw tooManyRows(row.line);
    this.encodingGuard?.inspect(row);
    const fault = row.fault ?? this.guard?.findFault(row);
    if (fault) this.log.error({ ...fault, line: row.line });
    const record = fault ? null : this.reader.readDetail(row);
    this.reader.countDetail?.(record);
    this.totalCents += record?.amountCents ?? 0;
    if (!Number.isSafeInteger(this.totalCents)) throw totalTooLarge(row.line);
    return record;
  }
}
