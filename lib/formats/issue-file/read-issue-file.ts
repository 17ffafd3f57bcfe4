import { fileError } from '@/lib/formats/problem';
import type { Batch, ByteSource } from '@/lib/formats/source';
import type { FieldReader } from '@/lib/formats/table/field-reader';
import { hasHeaderOf } from '@/lib/formats/table/has-header';
import type { TableSource } from '@/lib/formats/table/open-rows';
import { readTable } from '@/lib/formats/table/read-table';
import type { RecordReader, TableObserver } from '@/lib/formats/table/table-pass';
import { type IssueBatch, read828 } from '@/lib/formats/x12/828/read-828';
import { checkOptions } from './check-options';
import { ControlTotals } from './control-totals';
import { DetailReader } from './detail-reader';
import type { IssueFormat } from './issue-format';
import type { Mapping } from './mapping-shape';
import type { IssueFileOptions } from './options';
import { planOf } from './plan-of';
import type { IssueRecord } from './record';

export type { IssueFileOptions };

const HOLDS_PAID_ITEMS = fileError(
  'wrong_mapping',
  "This mapping reads the bank's paid items, not issued checks. Choose another, or load the file as a presentment.",
);

function createReader(
  mapping: Mapping,
  options: IssueFileOptions,
  fields: FieldReader,
): RecordReader<IssueRecord> {
  const account = checkOptions(mapping, options, fields.log);
  const defaults = { today: options.today, account, issueDate: options.issueDate ?? null };
  const details = new DetailReader(mapping, defaults, fields);
  const totals = new ControlTotals(mapping, options, fields);
  return {
    readDetail: (row) => details.read(row),
    countDetail: (record) => totals.add(record),
    readTotals: (row) => totals.readRow(row),
    finish: () => totals.finish(),
  };
}

/**
 * Reads an issue file through its mapping. Bad input ends in problems, and only a failure of the source
 * throws. An error may come in the last batch, so no record is good until the file has been read through.
 */
export async function* readIssueFile(
  source: TableSource,
  mapping: Mapping,
  options: IssueFileOptions,
  observer?: TableObserver,
): AsyncGenerator<Batch<IssueRecord>> {
  if (mapping.holds !== 'issues') {
    yield { records: [], problems: [HOLDS_PAID_ITEMS] };
    return;
  }
  yield* readTable(source, {
    plan: planOf(mapping),
    begin: (fields) => createReader(mapping, options, fields),
    observer,
  });
}

/** As `readIssueFile`, for a file that may be EDI. */
export function readInFormat(
  source: ByteSource,
  format: IssueFormat,
  options: IssueFileOptions,
): AsyncGenerator<IssueBatch> {
  return format.fileType === 'x12' ? read828(source, options) : readIssueFile(source, format, options);
}

/** True if the file has the column names that the mapping requires. */
export function hasHeaderOfMapping(source: TableSource, mapping: Mapping): Promise<boolean> {
  return hasHeaderOf(source, planOf(mapping));
}
