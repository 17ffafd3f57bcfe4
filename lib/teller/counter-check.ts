import { z } from 'zod';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, centsSchema, serialSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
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

export type CoveredAccount = Pick<Account, 'id' | 'clientId' | 'number' | 'nickname' | 'checkService'>;

function covering({ account }: Verification): Sql {
  return sql`canonical_number = ${withoutLeadingZeros(account)}
    AND teller_service AND check_service <> 'off' AND closed_at IS NULL`;
}

/** The account on which the check is drawn, if it has the teller service. */
export async function findCoveredAccount(check: Verification): Promise<CoveredAccount | undefined> {
  const [account] = await queryPrepared<CoveredAccount>(sql`
    SELECT id, client_id AS "clientId", number, nickname, check_service AS "checkService"
    FROM accounts WHERE ${covering(check)}`);
  return account;
}

/** The check as the matching rules take it, posted today. It has no row unless its account meets the condition. */
function itemWhere(check: Verification, condition: Sql): Sql {
  return sql`(
    SELECT 1 AS position, NULL::bigint AS item_id, 'check'::item_kind AS kind, account.id AS account_id,
      ${check.serial}::bigint AS serial, ${check.amountCents}::bigint AS amount_cents,
      (SELECT (${NOW} AT TIME ZONE time_zone)::date FROM bank) AS posted_date, ${check.payee ?? null}::text AS payee
    FROM accounts account WHERE ${condition})`;
}

export function itemOn(account: CoveredAccount, check: Verification): Sql {
  return itemWhere(check, sql`id = ${account.id}::uuid`);
}

/** Has a row only if the check's account is covered, and has no payee match. */
export function itemWithoutPayeeMatch(check: Verification): Sql {
  return itemWhere(check, sql`${covering(check)} AND check_service <> 'payee'`);
}
