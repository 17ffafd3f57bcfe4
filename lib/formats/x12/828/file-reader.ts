import { LIMITS } from '@/lib/core/limits';
import { compareTotals } from '@/lib/formats/issue-file/compare-totals';
import type { IssueFileOptions } from '@/lib/formats/issue-file/options';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { noRows, tooManyRows, totalTooLarge } from '@/lib/formats/unreadable-file';
import { Failure } from '@/lib/formats/values/failure';
import type { ElementLog } from '../element-log';
import type { ReceivedInterchange, ReceivedSet } from '../received';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import type { FileContent } from '../syntax/envelope-reader';
import { GRAMMAR_828 } from './grammar';
import { SetReader } from './set-reader';

const TEST_REFUSED = new Failure(
  'test_interchange',
  'This interchange is marked as a test, so its checks are not loaded. For real checks, send P in ISA15.',
);
const TEST_TAKEN = new Failure(
  'test_interchange',
  'This interchange is marked as a test. Only a sandbox loads one.',
);
const NO_TA1 = new Failure('no_ta1', 'No TA1 is sent. The 997 and the 824 answer for the envelope too.');
const REPEATED = new Failure(
  'duplicate_interchange',
  'An earlier interchange in this file has the same sender and control number. Remove one, or renumber it.',
);

/** Gathers the checks of all the 828s in a file, and checks what concerns the file as a whole. */
export class FileReader implements FileContent {
  readonly grammar = GRAMMAR_828;
  private pending: IssueRecord[] = [];
  private readonly tally = { count: 0, totalCents: 0 };
  private isComplete = true;
  private readonly seen = new Set<string>();

  constructor(
    private readonly options: IssueFileOptions,
    private readonly log: ElementLog,
  ) {}

  get hasBatch(): boolean {
    return this.pending.length >= LIMITS.batchItems;
  }

  beginInterchange(header: FileSegment, { sender, controlNumber, isTest }: ReceivedInterchange): void {
    const { log, seen, options } = this;
    if (isTest && options.bank?.isLive) log.refuse(header, 15, TEST_REFUSED);
    else if (isTest) log.warn(header, 15, TEST_TAKEN);
    if (elementAt(header, 14) === '1') log.warn(header, 14, NO_TA1);
    if (controlNumber === null) return;
    const identity = `${controlNumber} ${sender.id}`;
    if (seen.has(identity)) log.refuse(header, 13, REPEATED);
    seen.add(identity);
  }

  readonly beginSet = (set: ReceivedSet): SetReader =>
    new SetReader(set, {
      log: this.log,
      routingNumbers: this.options.bank?.routingNumbers,
      emit: (records) => this.add(records),
    });

  /** For a file that was read to its end, and whose envelopes are sound. */
  finish(): void {
    if (!this.isComplete) return;
    const { expectedCount: count, expectedTotalCents: totalCents } = this.options;
    const findings =
      this.tally.count === 0
        ? [noRows().problem]
        : compareTotals({ line: null, count, totalCents }, this.tally, 'voids included');
    for (const finding of findings) this.log.problems.error(finding);
  }

  /** The records made since the last call. */
  drain(): IssueRecord[] {
    const records = this.pending;
    this.pending = [];
    return records;
  }

  private add(records: IssueRecord[] | null): void {
    const { tally } = this;
    this.isComplete &&= records !== null;
    for (const record of records ?? []) {
      if (++tally.count > LIMITS.fileRows) throw tooManyRows(record.line);
      tally.totalCents += record.amountCents;
      if (!Number.isSafeInteger(tally.totalCents)) throw totalTooLarge(record.line);
      this.pending.push(record);
    }
  }
}
