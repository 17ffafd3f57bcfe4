import { bankToday } from '@/lib/bank/bank-today';
import { ACCOUNT_IS_OPEN } from '@/lib/clients/state-filter';
import { addDays, type CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';
import { CONVERTED_CHECK_CODES } from '@/lib/formats/nacha/entry-records';
import { companyIdSchema } from './rule-inputs';
import { SEC_CODE_LABELS } from './vocabulary';

/** An originator that an account has been paying without a rule. */
export interface Candidate {
  accountId: string;
  clientId: string;
  companyId: string;
  /** As its latest entry spelt it. */
  companyName: string;
  /** Null when it has used more than one. */
  secCode: string | null;
  count: number;
  firstDate: CalendarDate;
  lastDate: CalendarDate;
  largestCents: bigint;
}

/** A rule for the store that converted one check would let it debit the account at will. */
const CHECK_CODES = [...CONVERTED_CHECK_CODES, 'TRC', 'XCK'];

/** On any of the client's accounts. A return by default was nobody's judgement. */
const WAS_RETURNED = sql`EXISTS (
  SELECT FROM ach_entries entry
  JOIN exceptions exception ON exception.item_id = entry.item_id
  JOIN accounts account ON account.id = exception.account_id
  WHERE entry.company_id = seen."companyId" AND account.client_id = seen."clientId"
    AND exception.state = 'decided' AND exception.decision = 'return')`;

/** An allow that named the originator counts even when it is over: someone ended it, or refused it. */
function isRuledOn(today: CalendarDate): Sql {
  return sql`EXISTS (
    SELECT FROM ach_rules rule
    WHERE rule.account_id = seen."accountId" AND rule.direction = 'debit'
      AND (rule.action = 'allow' AND rule.company_id = seen."companyId"
        OR rule.ended_at IS NULL AND (rule.end_date IS NULL OR rule.end_date >= ${today}::date)
          AND (rule.company_id IS NULL OR rule.company_id = seen."companyId")
          AND (rule.sec_code IS NULL OR rule.sec_code = ANY(seen.sec_codes))
          AND (rule.action = 'allow' OR rule.max_amount_cents < seen."largestCents"
            OR rule.max_amount_cents IS NULL AND rule.max_count IS NULL)))`;
}

/** The most frequent first. Without `accountIds`, on every account of the bank. */
export async function findCandidates(accountIds: readonly string[] | undefined): Promise<Candidate[]> {
  const today = await bankToday();
  const candidates = await db().$queryRaw<Candidate[]>`
    WITH seen AS (
      SELECT account.id AS "accountId", account.client_id AS "clientId", entry.company_id AS "companyId",
        (array_agg(entry.company_name ORDER BY item.posted_date DESC, item.id DESC))[1] AS "companyName",
        array_agg(DISTINCT entry.sec_code) AS sec_codes,
        count(*)::int AS count,
        to_char(min(item.posted_date), 'YYYY-MM-DD') AS "firstDate",
        to_char(max(item.posted_date), 'YYYY-MM-DD') AS "lastDate",
        max(item.amount_cents) AS "largestCents"
      FROM accounts account
      JOIN paid_items item ON item.account_id = account.id AND item.kind = 'ach'
      JOIN ach_entries entry ON entry.item_id = item.id
      LEFT JOIN exceptions exception ON exception.item_id = item.id
      WHERE ${accountIds ? sql`account.id = ANY(${accountIds}::uuid[])` : sql`true`}
        AND ${ACCOUNT_IS_OPEN}
        AND item.posted_date >= ${addDays(today, -LIMITS.proposalHistoryDays)}::date
        AND item.disposition IN ('matched', 'paid', 'no_service')
        AND exception.state IS DISTINCT FROM 'defaulted'
        AND entry.direction = 'debit' AND entry.purpose = 'payment'
        AND NOT entry.as_check AND entry.sec_code <> ALL(${CHECK_CODES}::text[])
      GROUP BY account.id, entry.company_id)
    SELECT "accountId", "clientId", "companyId", "companyName", count, "firstDate", "lastDate", "largestCents",
      CASE WHEN cardinality(sec_codes) = 1 AND sec_codes <@ ${Object.keys(SEC_CODE_LABELS)}::text[]
        THEN sec_codes[1] END AS "secCode"
    FROM seen
    WHERE NOT ${WAS_RETURNED} AND NOT ${isRuledOn(today)}
    ORDER BY count DESC, "companyName", "companyId", "accountId"`;
  return candidates.filter(({ companyId }) => companyIdSchema.safeParse(companyId).success);
}
