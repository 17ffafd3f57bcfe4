import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { clientOfSearch } from '@/lib/clients/client-of-search';
import { LIMITS } from '@/lib/core/limits';
import { formatDecimal } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { maskAccount } from '@/lib/core/identifiers';
import type { Download } from '@/lib/files/read-stored-file';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { ENTRY_STATUS_LABELS } from './entry-status';
import type { AchEntryView } from './entry-view';
import { type AchEntryFilter, searchAchEntries, tallyAchEntries } from './search-entries';

const COLUMNS: Record<string, (entry: AchEntryView) => string | null> = {
  Client: (entry) => entry.clientName,
  Account: (entry) => entry.account,
  'Account Name': (entry) => entry.accountNickname,
  'Posted Date': (entry) => entry.postedDate,
  Originator: (entry) => entry.companyName,
  'Company ID': (entry) => entry.companyId,
  'SEC Code': (entry) => entry.secCode,
  Description: (entry) => entry.description,
  'Transaction Code': (entry) => entry.transactionCode,
  Debit: (entry) => (entry.direction === 'debit' ? formatDecimal(entry.amountCents) : null),
  Credit: (entry) => (entry.direction === 'credit' ? formatDecimal(entry.amountCents) : null),
  'Check Number': (entry) => entry.serial,
  'Trace Number': (entry) => entry.traceNumber,
  Status: (entry) => ENTRY_STATUS_LABELS[entry.status],
};

async function* rowsOf(actor: Actor, filter: AchEntryFilter): AsyncGenerator<CsvRow[]> {
  let cursor: string | undefined;
  do {
    const page = await searchAchEntries(actor, { ...filter, cursor, limit: LIMITS.pageRows });
    yield page.data.map((entry) => Object.values(COLUMNS).map((cell) => cell(entry)));
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

/** Every result of a search, in its order. */
export async function exportAchEntries(actor: Actor, filter: AchEntryFilter): Promise<Download> {
  const { count } = await tallyAchEntries(actor, filter);
  return {
    name: `ach-entries-${await bankToday()}.csv`,
    bytes: writeCsv(Object.keys(COLUMNS), rowsOf(actor, filter)),
    audit: {
      action: 'export.downloaded',
      subjectId: 'ach-entries',
      clientId: await clientOfSearch(actor, filter),
      summary: `Downloaded an ACH transaction search of ${countOf(count, 'entry', 'entries')}`,
      after: { ...filter, account: filter.account && maskAccount(filter.account) },
    },
  };
}
