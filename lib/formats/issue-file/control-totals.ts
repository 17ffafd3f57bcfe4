import type { Cents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { Field, FieldReader } from '@/lib/formats/table/field-reader';
import type { Row } from '@/lib/formats/table/row';
import { AmountReader } from '@/lib/formats/values/amount';
import { Failure } from '@/lib/formats/values/failure';
import { compareTotals, type Declared } from './compare-totals';
import { type FileTotals, fileTotalsOf, type Mapping } from './mapping-shape';
import type { IssueFileOptions } from './options';
import type { IssueRecord } from './record';

const TOTAL_DIGITS = String(Number.MAX_SAFE_INTEGER).length;
const INVALID_COUNT = new Failure('invalid_count', 'The number of checks must be a whole number.');
const MISSING_TOTAL = new Failure('missing_totals', 'This control total is blank. Fill it in.');

type Counted = Pick<IssueRecord, 'amountCents'> & Partial<Pick<IssueRecord, 'type'>>;

class Tally {
  count = 0;
  totalCents = 0;
  rowCount = 0;
  /** A row that could not be read is already an error, and would only show again as a wrong total. */
  isComplete = true;

  add(record: Counted | null, includeVoids: boolean): void {
    this.rowCount++;
    if (!record) this.isComplete = false;
    if (!record || (record.type === 'void' && !includeVoids)) return;
    this.count++;
    this.totalCents += record.amountCents;
  }
}

function parseCount(text: string): number | Failure {
  return /^(0*\d{1,9}|\d{1,3}(,\d{3}){1,2})$/.test(text) ? Number(text.replaceAll(',', '')) : INVALID_COUNT;
}

/**
 * Compares declared totals with the rows. A file may have a section for each account: a trailer covers the
 * rows since the last one, and a header those until the next.
 */
export class ControlTotals {
  private readonly inFile: FileTotals | null;
  private readonly includeVoids: boolean;
  private readonly holdsIssues: boolean;
  private readonly count: Field<number>;
  private readonly amount: Field<Cents>;
  private readonly whole = new Tally();
  private section = new Tally();
  private header: Declared | null = null;

  constructor(
    mapping: Mapping,
    private readonly options: IssueFileOptions,
    private readonly fields: FieldReader,
  ) {
    this.inFile = fileTotalsOf(mapping);
    this.includeVoids = mapping.totals.source === 'none' || mapping.totals.includeVoids;
    this.holdsIssues = mapping.holds === 'issues';
    const amountFormat = this.inFile?.amountFormat ?? mapping.amountFormat;
    const amounts = new AmountReader(amountFormat, mapping.decimalMark, TOTAL_DIGITS);
    this.count = fields.figure('count', this.inFile?.count, parseCount);
    this.amount = fields.figure('total', this.inFile?.amount, amounts.parse);
  }

  add(record: Counted | null): void {
    this.whole.add(record, this.includeVoids);
    this.section.add(record, this.includeVoids);
  }

  readRow(row: Row): void {
    const declared = this.readDeclared(row);
    if (this.inFile?.source === 'trailer') {
      this.closeSection(declared);
    } else {
      this.closeSection(this.header);
      this.header = declared;
    }
  }

  finish(): void {
    if (this.inFile) this.closeSection(this.header);
    const { expectedCount, expectedTotalCents } = this.options;
    this.compare({ line: null, count: expectedCount, totalCents: expectedTotalCents }, this.whole);
  }

  private readDeclared(row: Row): Declared {
    const { fields, inFile } = this;
    const count = inFile?.count && fields.require(row, this.count, MISSING_TOTAL);
    const totalCents = inFile?.amount && fields.require(row, this.amount, MISSING_TOTAL);
    const isAbsent = inFile?.zeroMeansAbsent && !count && !totalCents;
    return isAbsent
      ? { line: row.line, count: undefined, totalCents: undefined }
      : { line: row.line, count, totalCents };
  }

  private closeSection(declared: Declared | null): void {
    if (declared) {
      this.compare(declared, this.section);
    } else if (this.inFile && this.section.rowCount > 0) {
      const message = `No ${this.inFile.source} with totals covers ${countOf(this.section.rowCount, 'row')}, so the file may be incomplete. Export it again.`;
      this.fields.log.error({ code: 'missing_totals', message });
    }
    this.section = new Tally();
  }

  private compare(declared: Declared, tally: Tally): void {
    if (!tally.isComplete) return;
    const { log } = this.fields;
    const voids = this.holdsIssues ? `voids ${this.includeVoids ? 'included' : 'left out'}` : null;
    for (const finding of compareTotals(declared, tally, voids)) {
      // Refusing paid items leaves a day's checks unmatched, so a total that agrees outweighs their count.
      if (this.holdsIssues || declared.totalCents !== tally.totalCents) log.error(finding);
      else log.warn({ ...finding, code: 'control_count_mismatch' });
    }
  }
}
