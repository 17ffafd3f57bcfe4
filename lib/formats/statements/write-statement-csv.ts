import { LIMITS } from '@/lib/core/limits';
import { type Cents, formatDecimal } from '@/lib/core/money';
import { directionOf } from '@/lib/formats/bai2/type-codes';
import { describeTypeCode } from '@/lib/formats/bai2/type-names';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { postingsOf, requireClosing } from './requirements';
import type { Statement, StatementDay } from './statement';
import { oneLine } from './text';

const HEADER = [
  'Record Type',
  'Account Number',
  'Account Name',
  'Date',
  'Credit Amount',
  'Debit Amount',
  'Code',
  'Description',
  'Reference',
  'Memo',
];

/** A balance stands under the credits, with its sign. */
function columnsOf({ account, date }: StatementDay, typeCode: string, cents: Cents): CsvRow {
  const amount = formatDecimal(cents);
  const amounts = directionOf(typeCode) === 'debit' ? [null, amount] : [amount, null];
  return [account.number, account.nickname, date, ...amounts, typeCode, describeTypeCode(typeCode)];
}

function balanceRows(day: StatementDay): CsvRow[] {
  if (day.isClosed) requireClosing(day);
  return day.balances.flatMap(({ typeCode, amountCents }) =>
    amountCents === null ? [] : [['Balance', ...columnsOf(day, typeCode, amountCents), null, null]],
  );
}

async function* batches({ days }: Statement, withBalances: boolean): AsyncGenerator<CsvRow[]> {
  for (const day of days) {
    const rows = withBalances ? balanceRows(day) : [];
    for await (const entry of postingsOf(day)) {
      const reference = entry.serial ?? entry.customerReference ?? entry.bankReference;
      rows.push([
        'Detail',
        ...columnsOf(day, entry.typeCode, entry.amountCents),
        reference,
        oneLine(entry.text ?? ''),
      ]);
      if (rows.length >= LIMITS.statementBatchEntries) yield rows.splice(0);
    }
    yield rows;
  }
}

export function writeStatementCsv(
  statement: Statement,
  { withBalances }: { withBalances: boolean },
): AsyncGenerator<Uint8Array> {
  return writeCsv(HEADER, batches(statement, withBalances));
}
