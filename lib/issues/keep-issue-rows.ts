import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

/** Keeps staged rows with their file, for the processing log. */
export async function keepIssueRows(fileId: string, rows: Sql, skipReason = sql`NULL`): Promise<void> {
  await db().$executeRaw`
    INSERT INTO issue_rows (file_id, position, line, account_id, serial, type, amount_cents, issue_date, payee, skip_reason)
    SELECT ${fileId}::uuid, position, line, account_id, serial, type, amount_cents, issue_date, payee, ${skipReason}
    FROM ${rows}`;
}
