import { type StagedEntries, stageEntries } from '@/lib/ach/stage-entries';
import { getBank } from '@/lib/bank/get-bank';
import { addToTally, type Tally } from '@/lib/core/page';
import { dateIn } from '@/lib/core/time-zone';
import { createStagingTable } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { PresentmentFile } from '@/lib/db/generated/client';
import type { Disposition } from '@/lib/db/generated/enums';
import type { Sql } from '@/lib/db/sql';
import type { WatchedFile } from '@/lib/files/file-progress';
import type { ProblemLog } from '@/lib/files/problem-log';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import type { PresentedItem } from '@/lib/formats/presented/item';
import { type PresentedFileOptions, readPresentedFile } from '@/lib/formats/presented/read-presented-file';
import { identityOf } from './set-aside-repeats';
import { type StagedAttachments, stageAttachments } from './stage-attachments';
import { type StagedStatements, stageStatements } from './stage-statements';

interface KnownAccount {
  id: string;
  checkService: boolean;
  achService: boolean;
}

export interface StagedItems {
  /** Its `set_aside_as` holds the disposition of an item that is not to be matched. */
  table: Sql;
  /** Only for a file that has them. */
  attachments?: StagedAttachments;
  statements?: StagedStatements;
  entries?: StagedEntries;
  tally: Tally;
  protectedAccountIds: string[];
}

async function learnAccounts(
  items: readonly { account: string }[],
  known: Map<string, KnownAccount>,
): Promise<void> {
  const numbers = [...new Set(items.map((item) => item.account))].filter((number) => !known.has(number));
  if (numbers.length === 0) return;
  const accounts = await db().$queryRaw<(KnownAccount & { number: string })[]>`
    SELECT id, canonical_number AS number,
      check_service <> 'off' AND closed_at IS NULL AS "checkService", ach_service AND closed_at IS NULL AS "achService"
    FROM accounts WHERE canonical_number = ANY (${numbers}::text[])`;
  for (const { number, ...account } of accounts) known.set(number, account);
}

/** A check converted to ACH is still that check, wherever there is a register to match it against. */
function isCheck({ ach }: PresentedItem, account: KnownAccount | undefined): boolean {
  return !ach || (ach.isConvertedCheck && account?.checkService === true);
}

function setAsideAs(item: PresentedItem, account: KnownAccount | undefined): Disposition | null {
  if (!account) return 'unknown_account';
  return (isCheck(item, account) ? account.checkService : account.achService) ? null : 'no_service';
}

async function readingOptions(file: PresentmentFile): Promise<PresentedFileOptions> {
  const { timeZone, paidCheckCodes, serialLeadsOnUs } = await getBank();
  const mapping = file.mappingDefinition === null ? undefined : mappingSchema.parse(file.mappingDefinition);
  return { today: dateIn(timeZone, file.receivedAt), paidCheckCodes, serialLeadsOnUs, mapping };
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
    kind: ['item_kind', (item) => (item.ach ? 'ach' : 'check')],
    is_check: ['boolean', (item) => isCheck(item, accounts.get(item.account))],
    serial: ['bigint', (item) => (isCheck(item, accounts.get(item.account)) ? item.serial : null)],
    ach_identity: ['text', ({ ach }) => (ach ? identityOf(ach) : null)],
    amount_cents: ['bigint', (item) => item.amountCents],
    posted_date: ['date', (item) => item.postedDate],
    reference: ['text', (item) => item.reference],
    payee: ['text', (item) => item.payee],
    has_front: ['boolean', (item) => Boolean(item.images?.front)],
    repeats_id: ['bigint', () => null],
    set_aside_as: ['disposition', (item) => setAsideAs(item, accounts.get(item.account))],
  });

  const tally = { count: 0, totalCents: 0 };
  const extras: Pick<StagedItems, 'attachments' | 'statements' | 'entries'> = {};
  for await (const batch of readPresentedFile(watched.source, await readingOptions(file))) {
    const { records, unpresented = [], headings = [], balances = [], transactions = [] } = batch;
    for (const item of records) addToTally(tally, item.amountCents);
    await problemLog.add(batch.problems);
    if (!problemLog.hasError()) {
      await learnAccounts([...records, ...unpresented, ...headings], accounts);
      const firstPosition = position + 1;
      await table.append(records);
      if ([...records, ...unpresented].some((item) => item.x9)) {
        extras.attachments ??= await stageAttachments(accounts);
        await extras.attachments.append(records, firstPosition);
        await extras.attachments.append(unpresented, null);
      }
      const entries = records.flatMap((item, index) => {
        const account = accounts.get(item.account);
        if (!item.ach || !account) return [];
        return { ...item.ach, position: firstPosition + index, asCheck: isCheck(item, account) };
      });
      if (entries.length > 0) {
        extras.entries ??= await stageEntries();
        await extras.entries.append(entries);
      }
      if (headings.length + balances.length + transactions.length > 0) {
        extras.statements ??= await stageStatements(accounts);
        await extras.statements.append(batch);
      }
    }
    await watched.report('reading', tally.count);
  }
  await table.analyze();
  const protectedAccountIds = [...accounts.values()]
    .filter((account) => account.checkService || (extras.entries && account.achService))
    .map(({ id }) => id);
  return { table: table.name, tally, protectedAccountIds, ...extras };
}
