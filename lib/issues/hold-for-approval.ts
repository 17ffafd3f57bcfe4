import { needsApproval, requestApproval } from '@/lib/approvals/request-approval';
import { type Cents, formatDollars, sumCents, toTotalCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import type { Sql } from '@/lib/db/sql';
import { uploaderOf } from '@/lib/files/uploader';
import { releaseInterchanges } from './interchange-claims';
import { keepIssueRows } from './keep-issue-rows';

interface ReadFile {
  table: Sql;
  tally: Tally;
  accountIds: string[];
}

/** A row that undoes a void makes its check good for the register's amount, whatever the row itself says. */
async function undeclaredCents(rows: Sql): Promise<Cents> {
  const [sum] = await db().$queryRaw<{ cents: bigint | null }[]>`
    SELECT least(coalesce(sum(known.amount_cents - incoming.amount_cents), 0), ${Number.MAX_SAFE_INTEGER}::bigint)::bigint AS cents
    FROM ${rows} incoming JOIN issued_checks known USING (account_id, serial)
    WHERE incoming.type = 'delete_void' AND known.state <> 'unissued' AND known.amount_cents > incoming.amount_cents`;
  return toTotalCents(sum?.cents ?? null);
}

/**
 * If the file needs a second person, keeps its rows for them to read, asks, and returns true.
 * The caller holds its accounts.
 */
export async function holdForApproval(
  file: IssueFile,
  { table, tally, accountIds }: ReadFile,
): Promise<boolean> {
  const amountCents = sumCents([tally.totalCents, await undeclaredCents(table)]);
  if (!(await needsApproval(file.clientId, 'upload', amountCents))) return false;

  await keepIssueRows(file.id, table);
  await requestApproval(uploaderOf(file), {
    kind: 'upload',
    clientId: file.clientId,
    accountIds,
    amountCents,
    subjectId: file.id,
    summary: `Load “${file.name}”: ${countOf(tally.count, 'item')}, ${formatDollars(amountCents)}`,
  });
  return true;
}

/** An approved file is read again, from the same bytes with the same mapping, against today's register. */
export async function forgetFirstReading(fileId: string): Promise<void> {
  await db().issueRow.deleteMany({ where: { fileId } });
  await db().issueFileAccount.deleteMany({ where: { fileId } });
  await releaseInterchanges(fileId);
}
