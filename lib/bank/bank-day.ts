import { type Sql, sql } from '@/lib/db/sql';

/** The calendar date of an instant, in the bank's zone. */
export function bankDayOf(instant: Sql): Sql {
  return sql`(${instant} AT TIME ZONE (SELECT time_zone FROM bank))::date`;
}
