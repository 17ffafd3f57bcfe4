import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { Failure } from '@/lib/formats/values/failure';
import type { ElementLog } from '../element-log';
import type { ReceivedSet } from '../received';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import type { SetContent } from '../syntax/set-checker';
import { keep } from '../syntax/syntax-log';
import { CheckWords, PAYEE } from './check-words';
import { type Detail, readDetail } from './read-detail';
import { readHeading } from './read-heading';
import { SetTotals } from './set-totals';

const PAYEE_IN_HEADING = new Failure(
  'unsupported_code',
  'The N1 before the first DAD names the payer. Put each payee in an NM1 after its DAD.',
);

export interface SetContext {
  log: ElementLog;
  routingNumbers: readonly string[] | undefined;
  /** Takes each DAD's checks, or null for a DAD that could not be read. */
  emit(records: IssueRecord[] | null): void;
}

/** Makes records of one 828, which covers one account. */
export class SetReader implements SetContent {
  private readonly totals: SetTotals;
  private account: string | null = null;
  private isInHeading = true;
  private open: { line: number; account: string; detail: Detail; text: CheckWords } | null = null;

  constructor(
    private readonly set: ReceivedSet,
    private readonly context: SetContext,
  ) {
    this.totals = new SetTotals(context.log);
  }

  read(segment: FileSegment, isWellFormed: boolean): void {
    const { id } = segment;
    const { log, routingNumbers } = this.context;
    if (id === 'BAU') this.set.reference = keep(segment, 1);
    if (id === 'DAD') this.openCheck(segment, isWellFormed);
    else if (!isWellFormed) return;
    else if (id === 'BAU') this.account = readHeading(segment, routingNumbers, log);
    else if (id === 'CTT') this.totals.checkCounts(segment);
    else if (id === 'AMT') this.totals.checkAmount(segment);
    else if (!this.isInHeading) this.open?.text.read(segment);
    else if (id === 'N1' && elementAt(segment, 1) === PAYEE) log.refuse(segment, 1, PAYEE_IN_HEADING);
  }

  finish(): void {
    this.closeCheck();
  }

  private openCheck(segment: FileSegment, isWellFormed: boolean): void {
    this.closeCheck();
    this.isInHeading = false;
    const { account, context } = this;
    const detail = isWellFormed && account !== null ? readDetail(segment, context.log) : null;
    this.totals.add(segment, detail);
    if (detail && account !== null) {
      const text = new CheckWords(String(detail.firstSerial), context.log);
      this.open = { line: segment.line, account, detail, text };
    } else {
      context.emit(null);
    }
  }

  private closeCheck(): void {
    if (!this.open) return;
    const { line, account, detail, text } = this.open;
    const { type, issueDate, amountCents, firstSerial, lastSerial } = detail;
    const { payee, payeeAddress, notes, payeeCutAt } = text.words;
    const records: IssueRecord[] = [];
    for (let number = firstSerial; number <= lastSerial; number++) {
      const serial = String(number);
      records.push({
        line,
        account,
        accountCode: null,
        serial,
        amountCents,
        issueDate,
        voidDate: null,
        payee,
        payeeAddress,
        notes,
        payeeCutAt,
        type,
      });
    }
    this.open = null;
    this.set.itemCount += records.length;
    this.set.totalCents += amountCents;
    this.context.emit(records);
  }
}
