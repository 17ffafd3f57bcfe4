import { invariant } from '@/lib/core/errors';
import { formatDecimal } from '@/lib/core/money';
import { dateIn } from '@/lib/core/time-zone';
import type { Decision } from '@/lib/db/generated/client';
import type { ExportRequest } from '@/lib/exports/export-format';
import { describeEntry } from '@/lib/formats/nacha/describe-entry';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { type ReceivedItem, toReceivedEntry } from './read-entries';

const HEADER = [
  'Company Name',
  'Company ID',
  'User ID',
  'Account ABA',
  'Account Number',
  'Decision Date',
  'Decision',
  'Sending Company ID',
  'Sending Company ABA',
  'Amount',
  'Status',
  'Transaction Code',
  'SEC Code',
  'Trace Number',
  'Effective Date',
];

/** Of a payment that a second person approved, the one who asked for it. */
function deciderOf(latestFirst: readonly Decision[]): string | null {
  return latestFirst.find(({ source }) => source === 'person' || source === 'request')?.authorName ?? null;
}

function toRow(item: ReceivedItem, { bank, client }: ExportRequest): CsvRow {
  const { exception } = item;
  invariant(exception?.decisions[0], 'a decided exception has a decision');
  const entry = toReceivedEntry(item);
  const expired = exception.state === 'defaulted';
  // Programs that take this layout read No-Decision as a return, so a default to pay must say Pay.
  const unpaid = expired ? 'No-Decision' : 'Return';
  return [
    client.name,
    client.id,
    expired ? null : deciderOf(exception.decisions),
    bank.routingNumber,
    entry.account,
    dateIn(bank.timeZone, exception.decisions[0].at),
    exception.decision === 'pay' ? 'Pay' : unpaid,
    entry.companyId,
    describeEntry(entry.records).originatingBank,
    formatDecimal(entry.amountCents),
    expired ? 'Expired' : 'Processed',
    entry.transactionCode,
    entry.secCode,
    entry.traceNumber,
    entry.postedDate,
  ];
}

export function writeActivityCsv(
  items: AsyncIterable<ReceivedItem>,
  request: ExportRequest,
): AsyncIterable<Uint8Array> {
  async function* rows(): AsyncGenerator<CsvRow[]> {
    for await (const item of items) yield [toRow(item, request)];
  }
  return writeCsv(HEADER, rows());
}
