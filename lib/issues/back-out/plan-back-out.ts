import { needsApproval } from '@/lib/approvals/request-approval';
import { toTotalCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

/** Taken out of the register; outstanding again; void or stopped again; left as it is. */
type Fate = 'removed' | 'reinstated' | 'voidAgain' | 'kept';

export interface BackOutPlan {
  /** A row for each check: `check_id`, `kept_reason`, and the entry `earlier` than the file, if it had one. */
  table: Sql;
  tallies: Record<Fate, Tally>;
  needsApproval: boolean;
}

/** A cleared check is paid by the client's word alone, and the back-out takes that word back. */
const PRESENTED = sql`known.presence <> 'none' AND (known.state <> 'cleared' OR EXISTS (
  SELECT FROM paid_items
  WHERE account_id = known.account_id AND serial = known.serial AND disposition IN ('matched', 'paid', 'pending')))`;

/** A later change does not count once it has been backed out itself, so files can be undone in turn. */
const CHANGED = sql`EXISTS (
  SELECT FROM check_events later
  WHERE later.check_id = known.id AND later.id > touched.last_event_id AND NOT EXISTS (
    SELECT FROM check_events undo
    WHERE undo.check_id = later.check_id AND undo.file_id = later.file_id AND undo.type = 'back_out'))`;

function stagePlan(fileId: string, accountIds: readonly string[]): Promise<Sql> {
  return stageQuery(
    'back_out_plan',
    sql`
      WITH touched AS (
        SELECT id AS check_id, 0::bigint AS last_event_id, NULL::jsonb AS earlier FROM issued_checks
        WHERE account_id = ANY (${accountIds}::uuid[]) AND origin_file_id = ${fileId}::uuid
        UNION ALL
        SELECT check_id, max(id), (array_agg(before ORDER BY id))[1] FROM check_events
        WHERE file_id = ${fileId}::uuid GROUP BY check_id)
      SELECT check_id, earlier, known.amount_cents,
        (CASE WHEN ${PRESENTED} THEN 'presented' WHEN ${CHANGED} THEN 'changed' END)::kept_reason AS kept_reason
      FROM touched JOIN issued_checks known ON known.id = check_id`,
  );
}

async function tallyFates(plan: Sql): Promise<Record<Fate, Tally>> {
  const groups = await db().$queryRaw<{ fate: Fate; count: number; cents: bigint }[]>`
    SELECT fate, count(*)::integer, least(sum(
      CASE WHEN fate IN ('kept', 'removed') THEN amount_cents ELSE (earlier ->> 'amountCents')::bigint END
    ), ${Number.MAX_SAFE_INTEGER}::bigint)::bigint AS cents
    FROM ${plan}, LATERAL (SELECT CASE
      WHEN kept_reason IS NOT NULL THEN 'kept'
      WHEN earlier ->> 'state' = 'issued' THEN 'reinstated'
      WHEN earlier ->> 'state' IN ('void', 'stopped') THEN 'voidAgain'
      ELSE 'removed'
    END AS fate) fates
    GROUP BY fate`;
  const tallyOf = (fate: Fate): Tally => {
    const group = groups.find((candidate) => candidate.fate === fate);
    return { count: group?.count ?? 0, totalCents: toTotalCents(group?.cents ?? null) };
  };
  return {
    removed: tallyOf('removed'),
    reinstated: tallyOf('reinstated'),
    voidAgain: tallyOf('voidAgain'),
    kept: tallyOf('kept'),
  };
}

/** Works out what backing a file out would do, and changes nothing. The preview and the job both use it. */
export async function planBackOut(
  file: { id: string; clientId: string },
  accountIds: readonly string[],
): Promise<BackOutPlan> {
  const table = await stagePlan(file.id, accountIds);
  const tallies = await tallyFates(table);
  // Making checks good again is issuing them, and must not be a way round either control.
  const { count, totalCents } = tallies.reinstated;
  const controlled =
    (await needsApproval(file.clientId, 'upload', totalCents)) ||
    (await needsApproval(file.clientId, 'manual_issue', totalCents));
  return { table, tallies, needsApproval: count > 0 && controlled };
}
