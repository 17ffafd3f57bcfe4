import { getBank } from '@/lib/bank/get-bank';
import { addToTally, type Tally } from '@/lib/core/page';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { PresentmentFile } from '@/lib/db/generated/client';
import type { Disposition } from '@/lib/db/generated/enums';
import type { Sql } from '@/lib/db/sql';
import { createStagingTable } from '@/lib/db/staging-table';
import type { WatchedFile } from '@/lib/files/file-progress';
import type { ProblemLog } from '@/lib/files/problem-log';
import type { PresentedItem } from '@/lib/formats/presented/item';
import { readPresentedFile } from '@/lib/formats/presented/read-presented-file';

interface KnownAccount {
  id: string;
  protected: boolean;
}

export interface StagedItems {
  /** Its `set_aside_as` holds the disposition of an item that is not to be matched. */
  table: Sql;
  tally: Tally;
  protectedAccountIds: string[];
}

async function learnAccounts(
  items: readonly PresentedItem[],
  known: Map<string, KnownAccount>,
): Promise<void> {
  const numbers = [...new Set(items.map((item) => item.account))].filter((number) => !known.has(number));
  if (numbers.length === 0) return;
  const accounts = await db().$queryRaw<(KnownAccount & { number: string })[]>`
    SELECT id, canonical_number AS number, check_service <> 'off' AND closed_at IS NULL AS protected
    FROM accounts WHERE canonical_number = ANY (${numbers}::text[])`;
  for (const { number, ...account } of accounts) known.set(number, account);
}

function setAsideAs(account: KnownAccount | undefined): Disposition | null {
  if (!account) return 'unknown_account';
  return account.protected ? null : 'no_service';
}

/** Streams a file into a staging table. It touches no check, and so needs no lock. */
export async function stagePresentedItems(
  file: PresentmentFile,
  watched: WatchedFile,
  problemLog: ProblemLog,
): Promise<StagedItems> {
  const accounts = new Map<string, KnownAccount>();
  let position = 0;
  const table = await createStagingTable<PresentedItem>('incoming_items', {
    position: ['integer', () => ++position],
    line: ['integer', (item) => item.line],
    account_id: ['uuid', (item) => accounts.get(item.account)?.id ?? null],
    unknown_account_number: ['text', (item) => (accounts.has(item.account) ? null : item.account)],
    serial: ['bigint', (item) => item.serial],
    amount_cents: ['bigint', (item) => item.amountCents],
    posted_date: ['date', (item) => item.postedDate],
    reference: ['text', (item) => item.reference],
    payee: ['text', (item) => item.payee],
    set_aside_as: ['disposition', (item) => setAsideAs(accounts.get(item.account))],
  });

  const tally = { count: 0, totalCents: 0 };
  const today = dateIn((await getBank()).timeZone, file.receivedAt);
  for await (const { records, problems } of readPresentedFile(watched.source, { today })) {
    for (const item of records) addToTally(tally, item.amountCents);
    await problemLog.add(problems);
    if (!problemLog.hasError()) {
      await learnAccounts(records, accounts);
      await table.append(records);
    }
    await watched.report('reading', tally.count);
  }
  await table.analyze();
  const protectedAccountIds = [...accounts.values()]
    .filter((account) => account.protected)
    .map(({ id }) => id);
  return { table: table.name, tally, protectedAccountIds };
}
