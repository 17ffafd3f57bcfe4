import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { Disposition } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { openExceptions } from '@/lib/exceptions/open-exceptions';
import { bookingDay } from '@/lib/ledger/booking';
import { queueLateReadings, queueReadings } from '@/lib/payee/queue-readings';
import { linkCashedChecks, noteCashedPresentedAgain } from '@/lib/teller/link-cashed-checks';
import { ALREADY_PRESENTED, matchChecks } from './match-checks';
import { setAsideRepeats } from './set-aside-repeats';
import type { StagedItems } from './stage-presented-items';

export interface ItemCounts {
  matchedCount: number;
  exceptionCount: number;
  unknownAccountCount: number;
  noServiceCount: number;
  repeatCount: number;
  readingCount: number;
}

const ITEM_COLUMNS = sql`position, line, kind, account_id, serial, amount_cents, posted_date, reference, payee`;

async function keepSetAside(items: Sql, fileId: string): Promise<Map<Disposition, number>> {
  const counts = await db().$queryRaw<{ disposition: Disposition; count: number }[]>`
    WITH kept AS (
      INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, unknown_account_number, repeats_id, disposition, booked_date)
      SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, unknown_account_number, repeats_id, set_aside_as,
        CASE WHEN set_aside_as = 'no_service' THEN ${await bookingDay(sql`posted_date`)} END
      FROM ${items} WHERE set_aside_as IS NOT NULL
      RETURNING disposition)
    SELECT disposition, count(*)::integer FROM kept GROUP BY disposition`;
  return new Map(counts.map(({ disposition, count }) => [disposition, count]));
}

/**
 * Keeps the items that have a reason, and returns them with their `item_id` and `kind`. To find them again
 * by their file would be quadratic: no statistics know the new file, so Postgres expects one row of it.
 */
function keepFlagged(matched: Sql, fileId: string): Promise<Sql> {
  return stageQuery(
    'flagged_items',
    sql`
      WITH kept AS (
        INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, payee_result, disposition)
        SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, payee_result, 'pending'
        FROM ${matched} WHERE reasons <> '{}' ORDER BY position
        RETURNING id, position)
      SELECT kept.id AS item_id, kind, account_id, serial, amount_cents, posted_date, reasons, is_original,
        issued_state, issued_amount_cents, issued_date, issued_payee,
        has_front AND payee IS NULL AND 'payee_unreadable' = ANY (reasons) AS awaits_reading
      FROM kept JOIN ${matched} USING (position)`,
  );
}

/** The original of each serial marks its check as paid or waiting. A copy leaves the check as it is. */
export async function markChecksPresented(matched: Sql): Promise<void> {
  const presence = sql`(CASE WHEN reasons = '{}' THEN 'paid' ELSE 'waiting' END)::presence`;
  const paidDate = sql`CASE WHEN reasons = '{}' THEN posted_date END`;
  await db().$executeRaw`
    UPDATE issued_checks known
    SET presence = ${presence}, paid_date = ${paidDate}
    FROM ${matched} item WHERE known.id = item.check_id AND item.is_original AND item.issued_state IS NOT NULL`;
  await db().$executeRaw`
    INSERT INTO issued_checks (account_id, serial, state, was_issued, amount_cents, presence, paid_date)
    SELECT account_id, serial, 'unissued', false, amount_cents, ${presence}, ${paidDate}
    FROM ${matched} WHERE is_original AND issued_state IS NULL AND serial IS NOT NULL
    ON CONFLICT (account_id, serial) DO UPDATE SET
      (amount_cents, presence, paid_date) = (excluded.amount_cents, excluded.presence, excluded.paid_date)`;
}

/** Returns what `matchChecks` does, for every item that was not set aside. */
async function matchItems({ table: items, entries }: StagedItems): Promise<Sql> {
  const toMatch = sql`SELECT ${ITEM_COLUMNS}, has_front, NULL::bigint AS item_id FROM ${items} WHERE set_aside_as IS NULL`;
  const matched = await matchChecks(sql`(${toMatch} AND is_check)`, ALREADY_PRESENTED);
  if (!entries) return matched;

  await db().$executeRaw`
    INSERT INTO ${matched} (${ITEM_COLUMNS}, has_front, item_id, reasons)
    SELECT *, '{}' FROM (${toMatch} AND NOT is_check) entry`;
  await db().$executeRaw`ANALYZE ${matched}`;
  await db().$executeRaw`
    UPDATE ${matched} item SET reasons = reasons || stopped.reason
    FROM ${await entries.screen(items)} stopped WHERE stopped.position = item.position`;
  return matched;
}

/** Matches staged items and keeps every one, whatever became of it. The caller holds their accounts. */
export async function recordItems(staged: StagedItems, fileId: string): Promise<ItemCounts> {
  const { table: items, attachments, entries } = staged;
  await setAsideRepeats(items);
  const setAside = await keepSetAside(items, fileId);
  const cashedCount = await linkCashedChecks(items, fileId);

  const matched = await matchItems(staged);
  const matchedCount = await db().$executeRaw`
    INSERT INTO paid_items (file_id, ${ITEM_COLUMNS}, payee_result, disposition, booked_date)
    SELECT ${fileId}::uuid, ${ITEM_COLUMNS}, payee_result, 'matched', ${await bookingDay(sql`posted_date`)}
    FROM ${matched} WHERE reasons = '{}'`;
  await markChecksPresented(matched);
  const flagged = await keepFlagged(matched, fileId);
  await noteCashedPresentedAgain(flagged);
  await entries?.keep(fileId);

  let readingCount = 0;
  if (attachments) {
    const newlyImaged = await attachments.keep(items, fileId);
    readingCount = await queueReadings(sql`(SELECT * FROM ${flagged} WHERE awaits_reading)`, fileId);
    await queueLateReadings(newlyImaged, fileId);
  }
  const exceptionCount = await openExceptions(
    sql`(SELECT * FROM ${flagged} WHERE NOT awaits_reading)`,
    fileId,
  );
  return {
    matchedCount: matchedCount + cashedCount,
    exceptionCount,
    readingCount,
    unknownAccountCount: setAside.get('unknown_account') ?? 0,
    noServiceCount: setAside.get('no_service') ?? 0,
    repeatCount: setAside.get('repeat') ?? 0,
  };
}
