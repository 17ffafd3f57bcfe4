import { FileSizeGuard } from '@/lib/formats/controls';
import type { PresentedBatch, StatementHeading, StatementTransaction } from '@/lib/formats/presented/item';
import type { PresentedFileOptions } from '@/lib/formats/presented/options';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { readAccountIdentifier } from './account';
import { Envelopes } from './envelopes';
import { FieldCursor } from './field-cursor';
import { describeStatus, type Group, isReport, readGroupHeader } from './group';
import type { LogicalRecord } from './logical-records';
import { findReasonToHold, toPresentedItem } from './paid-check';
import { ACCOUNT_IDENTIFIER, GROUP_HEADER, TRANSACTION_DETAIL } from './records';
import { readTransactionDetail } from './transaction';
import { CHECK_PAID } from './type-codes';
import { BadField } from './values';

type Found = Required<
  Pick<PresentedBatch, 'records' | 'headings' | 'balances' | 'transactions' | 'disregarded'>
>;

function nothingFound(): Found {
  return { records: [], headings: [], balances: [], transactions: [], disregarded: [] };
}

/** Takes a file's records in order, and collects what they say until it is drained. */
export class StatementReader {
  private readonly envelopes: Envelopes;
  private readonly guard = new FileSizeGuard();
  private readonly paidCheckCodes: ReadonlySet<string>;
  private found = nothingFound();
  /** Each is null under a header that has an error, which has then been logged. */
  private group: Group | null = null;
  private heading: StatementHeading | null = null;
  private hasHeldCheck = false;

  constructor(
    private readonly options: Pick<PresentedFileOptions, 'today' | 'paidCheckCodes'>,
    private readonly log: ProblemLog,
  ) {
    this.envelopes = new Envelopes(log);
    this.paidCheckCodes = new Set([CHECK_PAID, ...(options.paidCheckCodes ?? [])]);
  }

  push(record: LogicalRecord): void {
    const { code, line } = record;
    this.envelopes.follow(record);
    try {
      const cursor = new FieldCursor(record);
      if (code === GROUP_HEADER.code) this.readGroup(cursor, line);
      if (code === ACCOUNT_IDENTIFIER.code) this.readAccount(cursor);
      if (code === TRANSACTION_DETAIL.code) this.readTransaction(cursor, line);
    } catch (error) {
      if (!(error instanceof BadField)) throw error;
      this.log.error({ ...error.finding, line });
      this.envelopes.markIncomplete();
    }
  }

  end(lastLine: number): void {
    this.envelopes.end(lastLine);
  }

  drain(): PresentedBatch {
    const { found } = this;
    this.found = nothingFound();
    return { ...found, problems: this.log.drain() };
  }

  private readGroup(cursor: FieldCursor, line: number): void {
    this.group = null;
    this.group = readGroupHeader(cursor, this.options.today);
    const message = describeStatus(this.group);
    if (message) this.log.warn({ code: `${this.group.status}_group`, line, field: 'groupStatus', message });
  }

  private readAccount(cursor: FieldCursor): void {
    this.heading = null;
    this.hasHeldCheck = false;
    if (!this.group) {
      this.envelopes.markIncomplete();
      return;
    }
    const { heading, balances } = readAccountIdentifier(cursor, this.group);
    this.heading = heading;
    if (isReport(this.group)) this.found.headings.push(heading);
    for (const balance of balances) {
      this.envelopes.addAmount(balance.amountCents ?? 0);
      if (isReport(this.group)) this.found.balances.push(balance);
    }
  }

  private readTransaction(cursor: FieldCursor, line: number): void {
    const { group, heading, paidCheckCodes } = this;
    if (!group || !heading) return;
    const transaction = readTransactionDetail(cursor, { line, ...heading }, paidCheckCodes);
    this.envelopes.addAmount(transaction.amountCents);
    this.guard.add(transaction.amountCents, line);
    this.found[isReport(group) ? 'transactions' : 'disregarded'].push(transaction);
    if (isReport(group) && paidCheckCodes.has(transaction.typeCode)) this.present(transaction, group);
  }

  private present(transaction: StatementTransaction, group: Group): void {
    const message = findReasonToHold(transaction, group);
    if (message === null) {
      this.found.records.push(toPresentedItem(transaction));
    } else if (!this.hasHeldCheck) {
      this.hasHeldCheck = true;
      this.log.warn({ code: 'not_presented', line: transaction.line, message });
    }
  }
}
