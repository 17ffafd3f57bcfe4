import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { checkCount, FileSizeGuard, misplacedRecord, missingTrailer } from '@/lib/formats/controls';
import type { PresentedBatch, PresentedItem } from '@/lib/formats/presented/item';
import { excerpt, type ProblemLog } from '@/lib/formats/problem-log';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { ADDENDA } from './addenda-records';
import { checkControl, checkRepeatedFields } from './check-controls';
import { checkEntry } from './check-entry';
import { readDate } from './dates';
import { ENTRY, type EntryField } from './entry-records';
import {
  ADVICE_BATCH_CONTROL,
  ADVICE_FILE_CONTROL,
  BATCH_CONTROL,
  BATCH_HEADER,
  FILE_CONTROL,
  FILE_HEADER,
  RECORDS_PER_BLOCK,
} from './envelope-records';
import { type PhysicalRecord, toFullRecord } from './physical-records';
import { type BatchFacts, type FileDates, readBatchHeader } from './read-batch-header';
import { type GatheredEntry, readMovement, toPresentedItem } from './read-entry';
import { RecordFields } from './record-fields';
import { addTotals, NO_TOTALS, type Totals, totalsOf } from './totals';

/** Totals are null once an entry could not be read, since a total that then disagrees says nothing new. */
interface Envelope {
  totals: Totals | null;
}

interface OpenFile extends Envelope, FileDates {
  batchCount: number;
  recordCount: number;
  holdsAdvices: boolean;
}

type OpenBatch = Envelope & BatchFacts;

const PADDING = /^9+$/;

/** Takes the records in order. Several whole files may follow each other, each with its own controls. */
export class FileReader {
  private readonly sizeGuard = new FileSizeGuard();
  private file: OpenFile | null = null;
  private batch: OpenBatch | null = null;
  private entry: GatheredEntry | null = null;
  private lastLine = 0;
  private records: PresentedItem[] = [];
  private unpresented: PresentedItem[] = [];

  constructor(
    private readonly today: CalendarDate,
    private readonly log: ProblemLog,
  ) {}

  push(record: PhysicalRecord): void {
    const { line, text } = record;
    const type = text.charAt(0);
    this.lastLine = line;
    if (this.file) this.file.recordCount++;
    if (type !== ADDENDA.type) this.endEntry();

    if (PADDING.test(text)) this.requireAllClosed(line);
    else if (type === FILE_HEADER.type) this.beginFile(record);
    else if (type === BATCH_HEADER.type) this.beginBatch(record);
    else if (type === ENTRY.type) this.beginEntry(record);
    else if (type === ADDENDA.type) this.addAddenda(record);
    else if (type === BATCH_CONTROL.type) this.endBatch(record);
    else if (type === FILE_CONTROL.type) this.endFile(record);
    else {
      const message = `This record begins with "${excerpt(type)}", and a NACHA record's type is 1, 5, 6, 7, 8 or 9. Ask the sender for the file again.`;
      throw new UnreadableFile('unknown_record', message, line);
    }
  }

  end(): void {
    this.endEntry();
    this.requireAllClosed(this.lastLine);
  }

  /** What has been read since the last call. */
  drain(): PresentedBatch {
    const { records, unpresented } = this;
    [this.records, this.unpresented] = [[], []];
    return { records, unpresented, problems: this.log.drain() };
  }

  private requireAllClosed(line: number): void {
    if (this.batch) throw missingTrailer(BATCH_CONTROL.title, line);
    if (this.file) throw missingTrailer(FILE_CONTROL.title, line);
  }

  private fileBetweenBatches(title: string, line: number): OpenFile {
    if (this.batch) throw missingTrailer(BATCH_CONTROL.title, line);
    if (!this.file) throw misplacedRecord(title, FILE_HEADER.title, line);
    return this.file;
  }

  private beginFile(record: PhysicalRecord): void {
    this.requireAllClosed(record.line);
    const { today } = this;
    const creationDate = readDate(new RecordFields(record, FILE_HEADER, this.log).get('creationDate'), today);
    this.file = {
      today,
      creationDate,
      totals: NO_TOTALS,
      batchCount: 0,
      recordCount: 1,
      holdsAdvices: false,
    };
  }

  private beginBatch(record: PhysicalRecord): void {
    const file = this.fileBetweenBatches(BATCH_HEADER.title, record.line);
    const facts = readBatchHeader(new RecordFields(record, BATCH_HEADER, this.log), file);
    this.batch = { ...facts, totals: NO_TOTALS };
    file.batchCount++;
    file.holdsAdvices ||= facts.isAdvice;
  }

  private beginEntry(record: PhysicalRecord): void {
    if (!this.batch) throw misplacedRecord(ENTRY.title, BATCH_HEADER.title, record.line);
    this.entry = {
      detail: new RecordFields<EntryField>(record, this.batch.entryLayout, this.log),
      addenda: [],
    };
  }

  private addAddenda(record: PhysicalRecord): void {
    if (!this.entry) throw misplacedRecord(ADDENDA.title, ENTRY.title, record.line);
    if (this.entry.addenda.push(toFullRecord(record, ADDENDA)) > LIMITS.achAddendaPerEntry) {
      const message = `An entry has at most ${formatCount(LIMITS.achAddendaPerEntry)} addenda records, and this is one more. Ask the sender for the file again.`;
      throw new UnreadableFile('too_many_addenda', message, record.line);
    }
  }

  private endEntry(): void {
    const { file, batch, entry } = this;
    if (!file || !batch || !entry) return;
    this.entry = null;
    const movement = readMovement(entry, batch);
    if (!movement) {
      file.totals = batch.totals = null;
      return;
    }
    checkEntry(entry, batch, this.log);
    this.sizeGuard.add(movement.amountCents, entry.detail.line);
    const receivingBank = entry.detail.get('receivingBank');
    const added = totalsOf({ receivingBank, addendaCount: entry.addenda.length, ...movement });
    for (const envelope of [file, batch]) envelope.totals &&= addTotals(envelope.totals, added);
    if (batch.postedDate === null) return;
    const item = toPresentedItem(entry, batch, movement, batch.postedDate);
    (batch.isAdvice ? this.unpresented : this.records).push(item);
  }

  private endBatch(record: PhysicalRecord): void {
    if (!this.batch) throw misplacedRecord(BATCH_CONTROL.title, BATCH_HEADER.title, record.line);
    const { header, totals, isAdvice } = this.batch;
    this.batch = null;
    const control = new RecordFields(record, isAdvice ? ADVICE_BATCH_CONTROL : BATCH_CONTROL, this.log);
    if (totals) checkControl(control, totals, this.log);
    if (!isAdvice) checkRepeatedFields(control, header);
  }

  private endFile(record: PhysicalRecord): void {
    const file = this.fileBetweenBatches(FILE_CONTROL.title, record.line);
    this.file = null;
    const control = new RecordFields(
      record,
      file.holdsAdvices ? ADVICE_FILE_CONTROL : FILE_CONTROL,
      this.log,
    );
    if (file.totals) checkControl(control, file.totals, this.log);
    checkCount(this.log, control.control('batchCount'), file.batchCount);
    checkCount(this.log, control.control('blockCount'), Math.ceil(file.recordCount / RECORDS_PER_BLOCK));
  }
}
