import { bankDayOf } from '@/lib/bank/bank-day';
import type { CalendarDate } from '@/lib/core/dates';
import { type Sql, sql } from '@/lib/db/sql';
import { bookedChecks } from './paid-checks';

/**
 * Each check as the register had it when a day ended: `check_id`, `account_id`, `serial`, `state`,
 * `amount_cents`, `issue_date`, `void_date`, `payee` and `notes`. It is read backwards from today's
 * register: a check that has changed since is as its first later event found it. A change counts from the
 * day on which the bank recorded it, whatever date the check bears.
 */
export function registerAsOf(accountIds: readonly string[], date: CalendarDate): Sql {
  const then = (column: Sql, key: string, type: Sql): Sql =>
    sql`CASE WHEN later.check_id IS NULL THEN known.${column} ELSE (later.before ->> ${key})::${type} END AS ${column}`;
  return sql`(
    SELECT * FROM (
      SELECT known.id AS check_id, known.account_id, known.serial,
        ${then(sql`state`, 'state', sql`check_state`)}, ${then(sql`amount_cents`, 'amountCents', sql`bigint`)},
        ${then(sql`issue_date`, 'issueDate', sql`date`)}, ${then(sql`void_date`, 'voidDate', sql`date`)},
        ${then(sql`payee`, 'payee', sql`text`)}, ${then(sql`notes`, 'notes', sql`text`)}
      FROM issued_checks known
      LEFT JOIN issue_files origin ON origin.id = known.origin_file_id
      LEFT JOIN LATERAL (
        SELECT check_id, before FROM check_events
        WHERE check_id = known.id AND ${bankDayOf(sql`at`)} > ${date}::date ORDER BY id LIMIT 1) later ON true
      WHERE known.account_id = ANY (${accountIds}::uuid[])
        AND (${bankDayOf(sql`origin.processed_at`)} > ${date}::date) IS NOT TRUE
    ) entry WHERE state <> 'unissued')`;
}

/** The checks that were issued and not paid when a day ended, with the columns of `registerAsOf`. */
export function outstandingChecks(accountIds: readonly string[], date: CalendarDate): Sql {
  return sql`(
    SELECT * FROM ${registerAsOf(accountIds, date)} entry
    WHERE state = 'issued' AND NOT EXISTS (
      SELECT FROM ${bookedChecks(accountIds)} item
      WHERE item.account_id = entry.account_id AND item.serial = entry.serial
        AND booked_date <= ${date}::date AND (reversed_date <= ${date}::date) IS NOT TRUE))`;
}
