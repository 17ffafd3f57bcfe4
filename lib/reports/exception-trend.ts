import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { addDays, type CalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { wholeNumberSchema } from '@/lib/core/inputs';
import { toTotalCents } from '@/lib/core/money';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { sql } from '@/lib/db/sql';

const WEEKS = { usual: 12, most: 104 };

export const trendFilterSchema = z.object({
  ...accountFilterSchema.shape,
  weeks: wholeNumberSchema
    .refine((weeks) => weeks >= 1 && weeks <= WEEKS.most, `Give a number of weeks from 1 to ${WEEKS.most}.`)
    .optional()
    .describe(`How many weeks, ending with this one: ${WEEKS.usual} by default.`),
});

const trendWeekSchema = z.object({
  weekOf: z.iso.date().describe("The week's Monday, in the bank's zone."),
  exceptionCount: z.int().describe('Exceptions that opened in the week.'),
  returnedCount: z.int().describe('Those of them whose return is final.'),
  returnedCents: z.int().describe('The total of the checks and debits among those, without refused credits.'),
});
export type TrendWeek = z.infer<typeof trendWeekSchema>;

export const exceptionTrendSchema = z
  .object({ weeks: z.array(trendWeekSchema) })
  .meta({ id: 'ExceptionTrend' });

function mondayOf(date: CalendarDate): CalendarDate {
  return addDays(date, -((toUtcMidnight(date).getUTCDay() + 6) % 7));
}

/** Exceptions and returns by week, oldest first, with the quiet weeks included. */
export async function getExceptionTrend(
  actor: Actor,
  { weeks = WEEKS.usual, ...filter }: z.infer<typeof trendFilterSchema> = {},
): Promise<z.infer<typeof exceptionTrendSchema>> {
  const accounts = await viewableAccounts(actor, filter);
  const { timeZone } = await getBank();
  const firstMonday = addDays(mondayOf(dateIn(timeZone, await currentTime())), -7 * (weeks - 1));
  const returned = sql`decision = 'return' AND closed_at IS NOT NULL`;
  const isCredit = sql`EXISTS (SELECT FROM ach_entries WHERE item_id = exceptions.item_id AND direction = 'credit')`;

  // An exception opens before its deadline, so the bound on the deadline loses none and can use the index.
  const rows = await db().$queryRaw<(Omit<TrendWeek, 'returnedCents'> & { returnedCents: bigint | null })[]>`
    SELECT date_trunc('week', opened_at AT TIME ZONE ${timeZone})::date::text AS "weekOf",
      count(*)::integer AS "exceptionCount",
      count(*) FILTER (WHERE ${returned})::integer AS "returnedCount",
      sum(amount_cents) FILTER (WHERE ${returned} AND NOT ${isCredit})::bigint AS "returnedCents"
    FROM exceptions
    WHERE deadline >= ${instantIn(timeZone, firstMonday, '00:00')}::timestamptz
      AND ${accounts ? sql`account_id = ANY (${accounts.in}::uuid[])` : sql`true`}
    GROUP BY 1`;

  return {
    weeks: Array.from({ length: weeks }, (_, index) => {
      const weekOf = addDays(firstMonday, 7 * index);
      const {
        exceptionCount = 0,
        returnedCount = 0,
        returnedCents = null,
      } = rows.find((row) => row.weekOf === weekOf) ?? {};
      return { weekOf, exceptionCount, returnedCount, returnedCents: toTotalCents(returnedCents) };
    }),
  };
}
