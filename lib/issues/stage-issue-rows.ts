import { addToTally, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import type { Sql } from '@/lib/db/sql';
import { createStagingTable } from '@/lib/db/staging-table';
import type { WatchedFile } from '@/lib/files/file-progress';
import type { ProblemLog } from '@/lib/files/problem-log';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import { readInFormat } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { ReceivedFile } from '@/lib/formats/x12/received';
import { AccountDirectory } from './account-directory';
import { readingOptions } from './reading-options';

interface StagedRow {
  position: number;
  accountId: string;
  record: IssueRecord;
}

export interface StagedIssueRows {
  table: Sql;
  /** Of every row that could be read. */
  tally: Tally;
  tallyByAccount: Map<string, Tally>;
  /** The envelopes of an EDI file. */
  received: ReceivedFile | undefined;
}

/** Streams a file into a staging table. It touches no check, and so needs no lock. */
export async function stageIssueRows(
  file: IssueFile,
  watched: WatchedFile,
  problemLog: ProblemLog,
): Promise<StagedIssueRows> {
  const options = await readingOptions(file);
  const directory = new AccountDirectory(
    await db().account.findMany({ where: { id: { in: file.permittedAccountIds } } }),
  );
  const table = await createStagingTable<StagedRow>('incoming_rows', {
    position: ['integer', (row) => row.position],
    line: ['integer', ({ record }) => record.line],
    account_id: ['uuid', (row) => row.accountId],
    serial: ['bigint', ({ record }) => record.serial],
    type: ['row_type', ({ record }) => record.type],
    amount_cents: ['bigint', ({ record }) => record.amountCents],
    issue_date: ['date', ({ record }) => record.issueDate],
    void_date: [
      'date',
      ({ record }) => (['void', 'stop'].includes(record.type) ? (record.voidDate ?? options.today) : null),
    ],
    payee: ['text', ({ record }) => record.payee],
    payee_cut_at: ['integer', ({ record }) => record.payeeCutAt],
    payee_address: ['text', ({ record }) => record.payeeAddress],
    notes: ['text', ({ record }) => record.notes],
  });

  const tally = { count: 0, totalCents: 0 };
  const tallyByAccount = new Map<string, Tally>();
  let received: ReceivedFile | undefined;
  for await (const batch of readInFormat(
    watched.source,
    issueFormatSchema.parse(file.mappingDefinition),
    options,
  )) {
    received = batch.received;
    const rows: StagedRow[] = [];
    for (const record of batch.records) {
      addToTally(tally, record.amountCents);
      const accountId = directory.accountFor(record, batch.problems)?.id;
      if (accountId === undefined) continue;
      const accountTally = tallyByAccount.get(accountId) ?? { count: 0, totalCents: 0 };
      tallyByAccount.set(accountId, addToTally(accountTally, record.amountCents));
      rows.push({ position: tally.count, accountId, record });
    }
    await problemLog.add(batch.problems);
    if (!problemLog.hasError()) await table.append(rows);
    await watched.report('reading', tally.count);
  }
  await table.analyze();
  return { table: table.name, tally, tallyByAccount, received };
}
