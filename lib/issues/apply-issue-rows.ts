import {
  applyRow,
  type CheckDetails,
  type CheckEntry,
  type Standing,
  STATE_WHEN_ADDED,
} from '@/lib/checks/register-rules';
import {
  type ChangeSource,
  type CheckChange,
  detailsJson,
  ENTRY_AND_STANDING,
  stageCheckChanges,
  writeCheckChanges,
} from '@/lib/checks/register-sql';
import { db } from '@/lib/db/client';
import { queryInBatches } from '@/lib/db/cursor';
import type { RowType, SkipReason } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { createStagingTable, stageQuery } from '@/lib/db/staging-table';
import { lockUndecided, rematchAfterIssue } from '@/lib/exceptions/rematch-exceptions';
import type { ProblemLog } from '@/lib/files/problem-log';
import type { Problem } from '@/lib/formats/problem';
import { keepIssueRows } from './keep-issue-rows';
import { skippedRowProblem } from './skipped-row';

interface ContestedRow {
  position: number;
  line: number;
  accountId: string;
  serial: string;
  type: RowType;
  details: CheckDetails;
  entry: CheckEntry | null;
  standing: Standing;
}

interface Skip {
  position: number;
  reason: SkipReason;
}

export interface AppliedRows {
  loadedCount: number;
  skippedCount: number;
}

/** A new run of checks lies beyond those in the register, which one look for each account can show. */
async function accountsWithKnownSerials(rows: Sql): Promise<string[]> {
  const accounts = await db().$queryRaw<{ id: string }[]>`
    SELECT span.account_id AS id
    FROM (SELECT account_id, min(serial) AS lowest, max(serial) AS highest FROM ${rows} GROUP BY account_id) span
    WHERE highest >= (SELECT min(serial) FROM issued_checks WHERE account_id = span.account_id AND serial >= lowest)`;
  return accounts.map(({ id }) => id);
}

/** The checks whose rows depend on the register, or on one another. */
async function stageContestedChecks(rows: Sql): Promise<Sql> {
  return stageQuery(
    'contested_checks',
    sql`
      SELECT account_id, serial FROM ${rows} GROUP BY account_id, serial
        HAVING count(*) > 1 OR bool_or(type IN ('delete_issue', 'delete_void'))
      UNION
      SELECT account_id, serial FROM ${rows} JOIN issued_checks USING (account_id, serial)
        WHERE account_id = ANY (${await accountsWithKnownSerials(rows)}::uuid[])`,
  );
}

/** Nearly every row is the only word on a check that is new, and one statement adds them all. */
function addUncontested(rows: Sql, contested: Sql, fileId: string): Promise<number> {
  const states = Object.entries(STATE_WHEN_ADDED).map(([type, added]) => ({ type, ...added }));
  return db().$executeRaw`
    INSERT INTO issued_checks (account_id, serial, state, was_issued, amount_cents, issue_date, void_date,
      payee, payee_cut_at, payee_address, notes, presence, origin_file_id)
    SELECT account_id, serial, added.state, added."wasIssued", amount_cents, issue_date, void_date,
      payee, payee_cut_at, payee_address, notes,
      (CASE WHEN added.state = 'cleared' THEN 'paid' ELSE 'none' END)::presence, ${fileId}::uuid
    FROM ${rows} incoming
    JOIN jsonb_to_recordset(${JSON.stringify(states)}::jsonb)
      AS added (type row_type, state check_state, "wasIssued" boolean) USING (type)
    WHERE NOT EXISTS (SELECT FROM ${contested} WHERE account_id = incoming.account_id AND serial = incoming.serial)`;
}

/** Applies staged rows in file order. The caller holds their accounts. */
export async function applyIssueRows(
  rows: Sql,
  source: ChangeSource & { fileId: string },
  problemLog: ProblemLog,
): Promise<AppliedRows> {
  const contested = await stageContestedChecks(rows);
  await lockUndecided(contested);
  const applied = { loadedCount: await addUncontested(rows, contested, source.fileId), skippedCount: 0 };

  const changeTable = await stageCheckChanges();
  const skipTable = await createStagingTable<Skip>('skipped_rows', {
    position: ['integer', (skip) => skip.position],
    reason: ['skip_reason', (skip) => skip.reason],
  });
  const batches = queryInBatches<ContestedRow>(sql`
    SELECT position, line, account_id AS "accountId", serial::text, type,
      ${detailsJson(sql`incoming`)} AS details, ${ENTRY_AND_STANDING}
    FROM ${rows} incoming JOIN ${contested} USING (account_id, serial)
    LEFT JOIN issued_checks known USING (account_id, serial)
    ORDER BY account_id, incoming.serial, position`);

  let last: CheckChange | undefined;
  for await (const batch of batches) {
    const [changes, skips, problems]: [CheckChange[], Skip[], Problem[]] = [[], [], []];
    for (const { entry, standing, details, ...row } of batch) {
      const before = last?.accountId === row.accountId && last.serial === row.serial ? last.after : entry;
      const outcome = applyRow(before, standing, row.type, details);
      if (outcome.skip === null) {
        last = { ...row, before, after: outcome.entry };
        changes.push(last);
      } else {
        skips.push({ position: row.position, reason: outcome.skip });
        problems.push(skippedRowProblem(outcome.skip, row, before));
      }
    }
    await changeTable.append(changes);
    await skipTable.append(skips);
    await problemLog.add(problems);
    applied.loadedCount += changes.length;
    applied.skippedCount += skips.length;
  }

  await writeCheckChanges(changeTable, source);
  await rematchAfterIssue(changeTable.name, source.at);
  await skipTable.analyze();
  await keepIssueRows(source.fileId, sql`${rows} LEFT JOIN ${skipTable.name} USING (position)`, sql`reason`);
  return applied;
}
