import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { planOf } from '@/lib/formats/issue-file/plan-of';
import { fileError } from '@/lib/formats/problem';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { hasHeaderOf } from '@/lib/formats/table/has-header';
import { readTable } from '@/lib/formats/table/read-table';
import type { TableObserver } from '@/lib/formats/table/table-pass';
import type { PresentedItem } from './item';
import type { PresentedFileOptions } from './options';
import { createPaidItemReader } from './paid-item-reader';

const STANDARD_CSV = mappingSchema.parse({
  holds: 'paid_items',
  fileType: 'delimited',
  hasHeader: true,
  fields: {
    account: { header: 'account' },
    serial: { header: 'check_number' },
    amount: { header: 'amount' },
    postedDate: { header: 'posted_date' },
    reference: { header: 'reference', optional: true },
    payee: { header: 'payee', optional: true },
  },
});

const HOLDS_ISSUES = fileError(
  'wrong_mapping',
  'This mapping reads issued checks, not paid items. Choose another, or send the file as an issued check file.',
);

export function isPresentmentCsv(source: ByteSource): Promise<boolean> {
  return hasHeaderOf(source, planOf(STANDARD_CSV));
}

/** Reads a table of paid items through its mapping, or else as the standard CSV. */
export async function* readPaidItems(
  source: ByteSource,
  { today, mapping = STANDARD_CSV }: PresentedFileOptions,
  observer?: TableObserver,
): AsyncGenerator<Batch<PresentedItem>> {
  if (mapping.holds !== 'paid_items') {
    yield { records: [], problems: [HOLDS_ISSUES] };
    return;
  }
  yield* readTable(source, {
    plan: planOf(mapping),
    begin: (fields) => createPaidItemReader(mapping, today, fields),
    observer,
  });
}
