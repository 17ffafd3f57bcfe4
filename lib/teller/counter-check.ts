import { z } from 'zod';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, centsSchema, serialSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { dateIn } from '@/lib/core/time-zone';
import { NOW } from '@/lib/db/clock';
import type { Account } from '@/lib/db/generated/client';
import { queryPrepared } from '@/lib/db/prepared';
import { type Sql, sql } from '@/lib/db/sql';

export const verificationSchema = z.strictObject({
  account: accountNumberSchema,
  serial: serialSchema,
  amountCents: centsSchema,
  payee: textSchema(LIMITS.payeeCharacters).optional().describe('Needed on an account with payee match.'),
  cash: z
    .boolean()
    .optional()
    .describe('If it may be paid, reserve it as paid now. Otherwise this is only an inquiry.'),
});
export type Verification = z.infer<typeof verificationSchema>;

type CoveredAccount = Pick<Account, 'id' | 'clientId' | 'number' | 'nickname' | 'checkService'>;

/** A check that a teller holds, drawn on an account with the teller service. */
export interface CounterCheck {
  account: CoveredAccount;
  /** As the matching rules take it, posted today. */
  item: Sql;
}

export async function findCounterCheck(check: Verification): Promise<CounterCheck | null> {
  const [found] = await queryPrepared<CoveredAccount & { timeZone: string; now: string }>(sql`
    SELECT account.id, client_id AS "clientId", number, nickname, check_service AS "checkService",
      time_zone AS "timeZone", ${NOW} AS now
    FROM accounts account, bank
    WHERE canonical_number = ${withoutLeadingZeros(check.account)}
      AND teller_service AND check_service <> 'off' AND closed_at IS NULL`);
  if (!found) return null;
  const { timeZone, now, ...account } = found;
  const item = sql`(
    SELECT 1 AS position, NULL::bigint AS item_id, 'check'::item_kind AS kind, ${account.id}::uuid AS account_id,
      ${check.serial}::bigint AS serial, ${check.amountCents}::bigint AS amount_cents,
      ${dateIn(timeZone, new Date(now))}::date AS posted_date, ${check.payee ?? null}::text AS payee)`;
  return { account, item };
}
