import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { AchOrigin } from '@/lib/formats/nacha/entry';

/**
 * A trace number is unique only within one sender's batch: the next file of the day may start again from 1,
 * and a reversal may use its original's. So an ACH entry must also read as the earlier one does.
 */
const IS_ANOTHER_ENTRY = sql`item.ach_identity IS NOT NULL AND item.ach_identity <> (
  SELECT concat_ws(chr(10), company_id, sec_code, coalesce(description, ''), records[2])
  FROM ach_entries WHERE item_id = earlier.id)`;

/** What `setAsideRepeats` compares, in the column `ach_identity`. */
export function identityOf({ companyId, secCode, description, records: [, entry] }: AchOrigin): string {
  return [companyId, secCode, description ?? '', entry].join('\n');
}

const WAYS_TO_BE_THE_SAME_ITEM = [
  // Apart, because an index serves neither half of IS NOT DISTINCT FROM.
  sql`paid_items earlier WHERE earlier.serial = item.serial`,
  sql`paid_items earlier WHERE earlier.serial IS NULL AND item.serial IS NULL`,
  // A later file still has the serial as it was misread, though the client has since corrected it.
  sql`exceptions corrected JOIN paid_items earlier ON earlier.id = corrected.item_id
    WHERE misread AND corrected.account_id = item.account_id AND coalesce(read_serial, 0) = coalesce(item.serial, 0)`,
].map(
  (withSameSerial) => sql`${withSameSerial} AND earlier.account_id = item.account_id
    AND earlier.reference = item.reference AND earlier.amount_cents = item.amount_cents
    AND earlier.posted_date = item.posted_date AND earlier.disposition NOT IN ('repeat', 'backed_out')
    AND (${IS_ANOTHER_ENTRY}) IS NOT TRUE`,
);

const SAME_ITEM = sql`account_id, serial, reference, amount_cents, posted_date, ach_identity`;

function inAnyWay(query: (sameItem: Sql) => Sql): Sql {
  return Prisma.join(WAYS_TO_BE_THE_SAME_ITEM.map(query), ' UNION ');
}

/** An item repeats only one of its own account and day, and the first file of a day finds none. */
async function isFirstOfItsDays(items: Sql): Promise<boolean> {
  const earlierCount = await db().$executeRaw`
    SELECT FROM (SELECT DISTINCT account_id, posted_date FROM ${items}) day,
      LATERAL (SELECT FROM paid_items WHERE account_id = day.account_id AND posted_date = day.posted_date LIMIT 1) earlier
    LIMIT 1`;
  return earlierCount === 0;
}

/**
 * The image file and the posting file both carry an item. Its second arrival is not a second payment.
 * That holds without the service too, where it would count twice in the client's reports.
 * An earlier item answers for one copy in a file, and any further copy is left to be matched.
 */
export async function setAsideRepeats(items: Sql): Promise<void> {
  if (await isFirstOfItsDays(items)) return;
  const seenBefore = inAnyWay(
    (sameItem) => sql`
      SELECT position, ${SAME_ITEM} FROM ${items} item WHERE account_id IS NOT NULL AND EXISTS (SELECT FROM ${sameItem})`,
  );
  const copies = await stageQuery(
    'arrived_again',
    sql`
      SELECT *, first_value(position) OVER alike AS first_position, row_number() OVER alike AS turn
      FROM (${seenBefore}) seen WINDOW alike AS (PARTITION BY ${SAME_ITEM} ORDER BY position)`,
  );
  const candidates = inAnyWay(
    (sameItem) => sql`SELECT earlier.id, first_position FROM ${copies} item, ${sameItem} AND turn = 1`,
  );
  const originals = await stageQuery(
    'arrived_before',
    sql`
      SELECT *, row_number() OVER (PARTITION BY first_position ORDER BY id) AS turn
      FROM (SELECT id, min(first_position) AS first_position FROM (${candidates}) found GROUP BY id) earlier`,
  );
  await db().$executeRaw`
    UPDATE ${items} item SET set_aside_as = 'repeat', repeats_id = earlier.id
    FROM ${copies} again JOIN ${originals} earlier USING (first_position, turn) WHERE item.position = again.position`;
}
