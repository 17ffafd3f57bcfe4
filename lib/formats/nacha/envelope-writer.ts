import type { CalendarDate } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { amendRecord, readField, sliceField, widthOf, writeRecord } from '@/lib/formats/fixed-record';
import { toAscii } from './ascii';
import { writeDate } from './dates';
import { ENTRY } from './entry-records';
import {
  BATCH_CONTROL,
  BATCH_HEADER,
  FILE_CONTROL,
  FILE_HEADER,
  PADDING,
  RECORDS_PER_BLOCK,
} from './envelope-records';
import { RECORD_CHARACTERS } from './layout';
import { addTotals, NO_TOTALS, type Totals, totalsOf } from './totals';
import { directionOf } from './transaction-codes';

export interface AchFileOptions {
  /** The bank that writes the file. */
  originRouting: string;
  destinationRouting: string;
  /** Only labels, so each is shortened to the 23 characters that it has room for. */
  originName?: string;
  destinationName?: string;
  creationDate: CalendarDate;
  /** `HH:MM` */
  creationTime: string;
  /** From 1 to 36, and different for each file of a creation date. */
  fileNumber: number;
}

const FILE_ID_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
export const ACH_FILES_PER_DAY = FILE_ID_MODIFIERS.length;

/** The most that a file's debits, or its credits, can come to. */
export const ACH_FILE_TOTAL_CENTS = 10 ** widthOf(FILE_CONTROL.fields.totalDebitAmount) - 1;

interface OpenBatch {
  header: string;
  totals: Totals;
}

function toLabel(name = ''): string {
  return name.slice(0, widthOf(FILE_HEADER.fields.originName));
}

function fitsBatchControl(totals: Totals): boolean {
  return (Object.keys(totals) as (keyof Totals)[]).every(
    (name) => String(totals[name]).length <= widthOf(BATCH_CONTROL.fields[name]),
  );
}

function countEntry(entry: string, addendaCount: number): Totals {
  const { transactionCode, receivingBank, amount } = ENTRY.fields;
  const direction = directionOf(readField(entry, transactionCode));
  invariant(direction !== null, 'an entry to be written is a debit or a credit');
  const amountCents = Number(readField(entry, amount));
  return totalsOf({ receivingBank: readField(entry, receivingBank), direction, amountCents, addendaCount });
}

/** Puts entries into batches and a file. Each call gives the next lines, in ASCII. */
export class EnvelopeWriter {
  private batch: OpenBatch | null = null;
  private batchCount = 0;
  private recordCount = 0;
  private totals = NO_TOTALS;

  beginFile(options: AchFileOptions): string {
    const fileIdModifier = FILE_ID_MODIFIERS[options.fileNumber - 1];
    invariant(fileIdModifier !== undefined, `a day's NACHA files are numbered 1 to ${ACH_FILES_PER_DAY}`);
    return this.toLines([
      writeRecord(FILE_HEADER, {
        priorityCode: 1,
        immediateDestination: ` ${options.destinationRouting}`,
        immediateOrigin: ` ${options.originRouting}`,
        creationDate: writeDate(options.creationDate),
        creationTime: options.creationTime.replace(':', ''),
        fileIdModifier,
        recordSize: RECORD_CHARACTERS,
        blockingFactor: RECORDS_PER_BLOCK,
        formatCode: 1,
        destinationName: toLabel(options.destinationName),
        originName: toLabel(options.originName),
      }),
    ]);
  }

  add([header = '', entry = '', ...addenda]: readonly string[]): string {
    const added = countEntry(entry, addenda.length);
    const joins = this.batch?.header === header && fitsBatchControl(addTotals(this.batch.totals, added));
    const opening = joins ? '' : this.endBatch() + this.beginBatch(header);
    this.batch = { header, totals: addTotals(this.batch?.totals ?? NO_TOTALS, added) };
    this.totals = addTotals(this.totals, added);
    return opening + this.toLines([entry, ...addenda]);
  }

  endBatch(): string {
    if (!this.batch) return '';
    const { header, totals } = this.batch;
    this.batch = null;
    const { serviceClassCode, companyId, originatingBank } = BATCH_HEADER.fields;
    return this.toLines([
      writeRecord(BATCH_CONTROL, {
        ...totals,
        serviceClassCode: sliceField(header, serviceClassCode),
        companyId: sliceField(header, companyId),
        originatingBank: sliceField(header, originatingBank),
        batchNumber: this.batchCount,
      }),
    ]);
  }

  endFile(): string {
    const closing = this.endBatch();
    const blockCount = Math.ceil((this.recordCount + 1) / RECORDS_PER_BLOCK);
    const control = writeRecord(FILE_CONTROL, { ...this.totals, batchCount: this.batchCount, blockCount });
    const padding = Array<string>(blockCount * RECORDS_PER_BLOCK - this.recordCount - 1).fill(PADDING);
    return closing + this.toLines([control, ...padding]);
  }

  private beginBatch(header: string): string {
    return this.toLines([amendRecord(BATCH_HEADER, header, { batchNumber: ++this.batchCount })]);
  }

  private toLines(records: readonly string[]): string {
    invariant(
      records.every((record) => record.length === RECORD_CHARACTERS),
      `a NACHA record has ${RECORD_CHARACTERS} characters`,
    );
    this.recordCount += records.length;
    return records.map((record) => `${toAscii(record)}\n`).join('');
  }
}
