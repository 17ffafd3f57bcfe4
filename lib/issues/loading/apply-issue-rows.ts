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
  ENTRY_COLUMNS,
  stageCheckChanges,
  writeCheckChanges,
} from '@/lib/checks/register-sql';
import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { createStagingTable } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import type { RowType, SkipReason } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { lockUndecided, rematchAfterIssue } from '@/lib/exceptions/rematch-exceptions';
import type { ProblemLog } from '@/lib/files/problem-log';
import type { Problem } from '@/lib/formats/problem';
import type { KeptIssueRows } from './keep-issue-rows';
import { skippedRowProblem } from './skipped-row';
import { stageContestedRows } from './stage-contested-rows';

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

function whenAdded(valueOf: (added: Pick<CheckEntry, 'state' | 'wasIssued'>) => Sql): Sql {
  const cases = Object.entries(STATE_WHEN_ADDED).map(
    ([type, added]) => sql`WHEN ${type}::row_type THEN ${valueOf(added)}`,
  );
  return sql`CASE type ${Prisma.join(cases, ' ')} END`;
}

/** Nearly every row is the only word on a check that is new, and one statement adds them all. */
function addUncontested(rows: Sql, contested: Sql): Promise<number> {
  return db().$executeRaw`
    INSERT INTO issued_checks (${ENTRY_COLUMNS}, account_id, serial, presence, origin_file_id)
    SELECT ${whenAdded(({ state }) => sql`${state}::check_state`)}, ${whenAdded(({ wasIssued }) => sql`${wasIssued}::boolean`)},
      amount_cents, issue_date, void_date, payee, payee_cut_at, payee_address, notes, account_id, serial,
      CASE type WHEN 'cleared' THEN 'paid'::presence ELSE 'none' END, file_id
    FROM ${rows} incoming
    WHERE NOT position <@ (SELECT coalesce(range_agg(int4range(position, position, '[]')), '{}') FROM ${contested})
    ORDER BY position`;
}

/** Each skip finds its row through the key. A join would be planned for a file of a few rows. */
async function markSkipped(fileId: string, skips: Sql): Promise<void> {
  await db().$executeRaw`CREATE UNIQUE INDEX ON ${skips} (position)`;
  await db().$executeRaw`
    UPDATE issue_rows kept SET skip_reason = (SELECT reason FROM ${skips} WHERE position = kept.position)
    WHERE file_id = ${fileId}::uuid AND position = ANY (ARRAY(SELECT position FROM ${skips}))`;
}

/** Applies a file's rows in file order. The caller holds their accounts. */
export async function applyIssueRows(
  kept: KeptIssueRows,
  source: ChangeSource & { fileId: string },
  problemLog: ProblemLog,
): Promise<AppliedRows> {
  const contested = await stageContestedRows(kept);
  await lockUndecided(contested);
  const applied = { loadedCount: await addUncontested(kept.rows, contested), skippedCount: 0 };

  const changeTable = await stageCheckChanges();
  const skipTable = await createStagingTable<Skip>('skipped_rows', {
    position: ['integer', (skip) => skip.position],
    reason: ['skip_reason', (skip) => skip.reason],
  });
  const batches = queryInBatches<ContestedRow>(sql`
    SELECT position, line, account_id AS "accountId", serial::text, type,
      ${detailsJson(sql`incoming`)} AS details, ${ENTRY_AND_STANDING}
    FROM ${contested} incoming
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
  if (applied.skippedCount > 0) await markSkipped(source.fileId, skipTable.name);
  return applied;
}
