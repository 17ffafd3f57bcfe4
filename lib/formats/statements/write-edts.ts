import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { UnwritableValue, writeRecord } from '@/lib/formats/fixed-record';
import {
  ACCOUNT_BALANCE,
  ACCOUNT_HEADER,
  ACCOUNT_TOTAL,
  CLIENT_HEADER,
  CLIENT_TRAILER,
  CREDIT,
  DEBIT,
} from './edts-records';
import { postingsOf, requireClosing, UnwritableDay } from './requirements';
import {
  byDate,
  type Statement,
  type StatementDay,
  type StatementEntry,
  type StatementText,
} from './statement';
import { asciiLine, lines } from './text';

/** Clients have no four-digit number here. */
const CLIENT = { clientNumber: 0 };

function transaction(accountNumber: string, entry: StatementEntry): string {
  const { isCheck, serial, bankReference, customerReference } = entry;
  return writeRecord(entry.direction === 'credit' ? CREDIT : DEBIT, {
    accountNumber,
    typeCode: isCheck ? 'CHQ' : entry.typeCode,
    amount: entry.amountCents,
    checkNumber: serial ?? 0,
    reference: asciiLine((isCheck ? null : customerReference) ?? bankReference ?? ''),
  });
}

async function* account(day: StatementDay): StatementText {
  const closingCents = requireClosing(day);
  const accountNumber = withoutLeadingZeros(day.account.number);
  const own = { ...CLIENT, accountNumber };
  yield lines(
    writeRecord(ACCOUNT_HEADER, { ...own, date: day.date.slice(2).split('-').reverse().join('') }),
    writeRecord(ACCOUNT_BALANCE, {
      ...own,
      balance: Math.abs(closingCents),
      sign: closingCents < 0 ? '-' : '',
      filler: 0,
    }),
  );
  for (const direction of ['credit', 'debit']) {
    for await (const entry of postingsOf(day)) {
      if (entry.direction === direction) yield lines(transaction(accountNumber, entry));
    }
  }
  yield lines(
    writeRecord(ACCOUNT_TOTAL, {
      ...own,
      creditTotal: day.credits.totalCents,
      debitTotal: day.debits.totalCents,
      creditCount: day.credits.count,
      debitCount: day.debits.count,
    }),
  );
}

/** Records of 60 bytes, from client header to client trailer for each day. */
export async function* writeEdts(statement: Statement): StatementText {
  for (const days of byDate(statement)) {
    yield lines(writeRecord(CLIENT_HEADER, { ...CLIENT, filler: 0 }));
    for (const day of days) {
      try {
        yield* account(day);
      } catch (error) {
        throw error instanceof UnwritableValue ? new UnwritableDay(day, 'too_wide', error.message) : error;
      }
    }
    yield lines(writeRecord(CLIENT_TRAILER, { ...CLIENT, filler: '9'.repeat(12) }));
  }
}
