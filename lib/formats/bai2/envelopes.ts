import type { Cents } from '@/lib/core/money';
import { checkCount, checkTotal, type Control } from '@/lib/formats/controls';
import { type Level, Nesting } from '@/lib/formats/nesting';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { FieldCursor } from './field-cursor';
import { type LogicalRecord, unknownRecord } from './logical-records';
import {
  ACCOUNT_IDENTIFIER,
  ACCOUNT_TRAILER,
  FILE_HEADER,
  FILE_TRAILER,
  GROUP_HEADER,
  GROUP_TRAILER,
  type RecordLayout,
  TRANSACTION_DETAIL,
} from './records';

const LEVELS: readonly Level<RecordLayout>[] = [
  { header: FILE_HEADER, trailer: FILE_TRAILER },
  { header: GROUP_HEADER, trailer: GROUP_TRAILER },
  { header: ACCOUNT_IDENTIFIER, trailer: ACCOUNT_TRAILER },
];

/** What an open file, group or account has held so far. */
interface Envelope {
  level: Level<RecordLayout>;
  innerCount: number;
  recordCount: number;
  totalCents: bigint;
  /** An unreadable record is already an error, and would only show again as a wrong total. */
  isComplete: boolean;
}

/** Follows the nesting of a BAI2 file, and compares each trailer with what it closes. */
export class Envelopes {
  private readonly nesting = new Nesting<RecordLayout, Envelope>(LEVELS);

  constructor(private readonly log: ProblemLog) {}

  /** Takes every record, before any of its amounts is added. */
  follow(record: LogicalRecord): void {
    const { code, line } = record;
    const entered = LEVELS.find(({ header }) => header.code === code);
    const left = LEVELS.find(({ trailer }) => trailer.code === code);
    if (entered)
      this.nesting.enter(
        { level: entered, innerCount: 0, recordCount: 0, totalCents: 0n, isComplete: true },
        line,
      );
    else if (!left) this.nesting.expectAllOpen(TRANSACTION_DETAIL, line);
    // A trailer counts among the records of what it closes.
    for (const envelope of this.nesting.open) envelope.recordCount += record.pieces.length;
    const closed = left && this.nesting.leave(left.trailer, line);
    if (closed) this.compare(closed, record);
  }

  /** Debits are added like credits: the total is a checksum, and no balance. */
  addAmount(amountCents: Cents): void {
    for (const envelope of this.nesting.open) envelope.totalCents += BigInt(amountCents);
  }

  markIncomplete(): void {
    for (const envelope of this.nesting.open) envelope.isComplete = false;
  }

  end(line: number): void {
    this.nesting.end(line);
  }

  private compare(envelope: Envelope, record: LogicalRecord): void {
    const { log } = this;
    const { trailer } = envelope.level;
    const cursor = new FieldCursor(record);
    const declared = cursor.read(trailer.fields);
    // Whatever is left could be a whole record that has run into this one.
    if (/[^\s,/]/.test(cursor.readText() ?? '')) throw unknownRecord(record.line);
    const figure = (field: string): Control => ({
      line: record.line,
      record: trailer.title,
      field,
      value: declared[field] ?? '',
    });
    if (envelope.isComplete) checkTotal(log, figure('controlTotal'), envelope.totalCents);
    checkCount(log, figure('numberOfAccounts'), envelope.innerCount);
    checkCount(log, figure('numberOfGroups'), envelope.innerCount);
    checkCount(log, figure('numberOfRecords'), envelope.recordCount);
  }
}
