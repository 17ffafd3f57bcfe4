import type { CalendarDate } from '@/lib/core/dates';
import { addToTally, type Tally } from '@/lib/core/page';
import { copierFor, type RowCopier } from '@/lib/db/bulk/copy-rows';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { WatchedFile } from '@/lib/files/file-progress';
import type { ProblemLog } from '@/lib/files/problem-log';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import { readInFormat } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { ReceivedFile } from '@/lib/formats/x12/received';
import { AccountDirectory } from './account-directory';
import { AccountRun } from './account-run';
import { readingOptions } from './reading-options';

interface ReadRow {
  position: number;
  accountId: string;
  record: IssueRecord;
}

export interface KeptIssueRows {
  /** A subquery of `issue_rows`. */
  rows: Sql;
  /** Of every row that could be read. */
  tally: Tally;
  runByAccount: Map<string, AccountRun>;
  /** The envelopes of an EDI file. */
  received: ReceivedFile | undefined;
}

function issueRowCopier(fileId: string, today: CalendarDate): Promise<RowCopier<ReadRow>> {
  return copierFor<ReadRow>('issue_rows', {
    file_id: () => fileId,
    position: (row) => row.position,
    line: ({ record }) => record.line,
    account_id: (row) => row.accountId,
    serial: ({ record }) => record.serial,
    type: ({ record }) => record.type,
    amount_cents: ({ record }) => record.amountCents,
    issue_date: ({ record }) => record.issueDate,
    void_date: ({ record: { type, voidDate } }) =>
      type === 'void' || type === 'stop' ? (voidDate ?? today) : null,
    payee: ({ record }) => record.payee,
    payee_cut_at: ({ record }) => record.payeeCutAt,
    payee_address: ({ record }) => record.payeeAddress,
    notes: ({ record }) => record.notes,
  });
}

/** Streams a file into `issue_rows`, up to its first error. It touches no check, and so needs no lock. */
export async function keepIssueRows(
  file: IssueFile,
  watched: WatchedFile,
  problemLog: ProblemLog,
): Promise<KeptIssueRows> {
  const options = await readingOptions(file);
  const format = issueFormatSchema.parse(file.mappingDefinition);
  const directory = new AccountDirectory(
    await db().account.findMany({ where: { id: { in: file.permittedAccountIds } } }),
  );
  const copy = await issueRowCopier(file.id, options.today);

  const tally = { count: 0, totalCents: 0 };
  const runByAccount = new Map<string, AccountRun>();
  let received: ReceivedFile | undefined;
  await copy(async (writer) => {
    for await (const batch of readInFormat(watched.source, format, options)) {
      received = batch.received;
      const rows: ReadRow[] = [];
      for (const record of batch.records) {
        addToTally(tally, record.amountCents);
        const accountId = directory.accountFor(record, batch.problems)?.id;
        if (accountId === undefined) continue;
        runByAccount.set(accountId, (runByAccount.get(accountId) ?? new AccountRun()).add(record));
        rows.push({ position: tally.count, accountId, record });
      }
      if (batch.problems.length > 0) await writer.flush();
      await problemLog.add(batch.problems);
      if (!problemLog.hasError()) await writer.write(rows);
      await watched.report('reading', tally.count);
    }
  });
  const rows = sql`(SELECT * FROM issue_rows WHERE file_id = ${file.id}::uuid)`;
  return { rows, tally, runByAccount, received };
}

export async function forgetIssueRows(fileId: string): Promise<void> {
  await db().issueRow.deleteMany({ where: { fileId } });
}
