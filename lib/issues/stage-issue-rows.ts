import { getBank } from '@/lib/bank/get-bank';
import { addToTally, type Tally } from '@/lib/core/page';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import type { Sql } from '@/lib/db/sql';
import { createStagingTable } from '@/lib/db/staging-table';
import type { WatchedFile } from '@/lib/files/file-progress';
import type { ProblemLog } from '@/lib/files/problem-log';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { readIssueFile } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { AccountDirectory } from './account-directory';
import { uploadOptionsSchema } from './submit-issue-file';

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
}

/** Streams a file into a staging table. It touches no check, and so needs no lock. */
export async function stageIssueRows(
  file: IssueFile,
  watched: WatchedFile,
  problemLog: ProblemLog,
): Promise<StagedIssueRows> {
  const today = dateIn((await getBank()).timeZone, file.receivedAt);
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
      ({ record }) => (['void', 'stop'].includes(record.type) ? (record.voidDate ?? today) : null),
    ],
    payee: ['text', ({ record }) => record.payee],
    payee_cut_at: ['integer', ({ record }) => record.payeeCutAt],
    payee_address: ['text', ({ record }) => record.payeeAddress],
    notes: ['text', ({ record }) => record.notes],
  });

  const tally = { count: 0, totalCents: 0 };
  const tallyByAccount = new Map<string, Tally>();
  const options = { ...uploadOptionsSchema.parse(file.options), today };
  for await (const batch of readIssueFile(
    watched.source,
    mappingSchema.parse(file.mappingDefinition),
    options,
  )) {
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
  return { table: table.name, tally, tallyByAccount };
}
