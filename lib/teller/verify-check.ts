import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { describeAccount } from '@/lib/clients/account-label';
import { invariant } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { NOW } from '@/lib/db/clock';
import { ExceptionReason } from '@/lib/db/generated/enums';
import { queryPrepared } from '@/lib/db/prepared';
import { type Sql, sql } from '@/lib/db/sql';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { compareOnePayee } from '@/lib/payee/compare-presented-payees';
import { ALREADY_PRESENTED, matchChecks, matchOneCheck } from '@/lib/presentment/match-checks';
import { markChecksPresented } from '@/lib/presentment/record-items';
import {
  type CoveredAccount,
  findCoveredAccount,
  itemOn,
  itemWithoutPayeeMatch,
  type Verification,
} from './counter-check';

const referralReasonSchema = z.enum([...Object.values(ExceptionReason), 'not_covered']);
export type ReferralReason = z.infer<typeof referralReasonSchema>;

export const verdictSchema = z
  .object({ result: z.enum(['pay', 'refer']), reasons: z.array(referralReasonSchema), cashed: z.boolean() })
  .meta({ id: 'TellerVerdict' });
export type Verdict = z.infer<typeof verdictSchema>;

const NOT_COVERED = sql`(SELECT NULL::uuid AS account_id, '{}'::exception_reason[] AS reasons)`;

interface Finding {
  /** At most one row, with `account_id` and `reasons`. */
  matched: Sql;
  /** Set when the check was cashed. */
  itemId?: string;
}

/** The verdict is read from the row that logs it, so none is given that was not logged. */
async function logInquiry(
  teller: Actor,
  check: Verification,
  finding: Finding,
): Promise<Verdict | undefined> {
  const { matched, itemId = null } = finding;
  const [verdict] = await queryPrepared<Verdict>(sql`
    INSERT INTO teller_inquiries (account_id, account_number, serial, amount_cents, payee, referred, reasons,
      item_id, teller_id, teller_name, at)
    SELECT account_id, coalesce((SELECT number FROM accounts WHERE id = account_id), ${check.account}),
      ${check.serial}::bigint, ${check.amountCents}::bigint,
      ${check.payee ?? null}::text, account_id IS NULL OR reasons <> '{}', reasons,
      ${itemId}::bigint, ${teller.id}::uuid, ${teller.name}::text, ${NOW}
    FROM ${matched} matched
    RETURNING CASE WHEN referred THEN 'refer' ELSE 'pay' END AS result,
      CASE WHEN account_id IS NULL THEN '{not_covered}' ELSE reasons::text[] END AS reasons,
      item_id IS NOT NULL AS cashed`);
  return verdict;
}

async function cashIfGood(teller: Actor, check: Verification, account: CoveredAccount): Promise<Finding> {
  await holdAccounts([account.id]);
  const matched = await matchChecks(itemOn(account, check), ALREADY_PRESENTED);
  const [kept] = await db().$queryRaw<{ itemId: string }[]>`
    INSERT INTO paid_items (account_id, serial, amount_cents, posted_date, payee, payee_result, disposition, booked_date)
    SELECT account_id, serial, amount_cents, posted_date, payee, payee_result, 'matched', posted_date
    FROM ${matched} WHERE reasons = '{}'
    RETURNING id::text AS "itemId"`;
  if (kept) {
    await markChecksPresented(matched);
    await recordAudit(teller, {
      action: 'item.cashed',
      subjectId: kept.itemId,
      clientId: account.clientId,
      summary: `Cashed check ${withoutLeadingZeros(check.serial)} for ${formatDollars(check.amountCents)} on ${describeAccount(account)}`,
    });
  }
  return { matched, ...kept };
}

/** Most inquiries have no payee to compare. One statement finds their account, matches them and logs them. */
async function inquireAtOnce(teller: Actor, check: Verification): Promise<Verdict | undefined> {
  if (check.cash || check.payee !== undefined) return undefined;
  return logInquiry(teller, check, { matched: matchOneCheck(itemWithoutPayeeMatch(check), null) });
}

async function inquire(teller: Actor, check: Verification): Promise<Verdict | undefined> {
  const account = await findCoveredAccount(check);
  if (!account) return logInquiry(teller, check, { matched: NOT_COVERED });
  if (check.cash)
    return transaction(async () => logInquiry(teller, check, await cashIfGood(teller, check, account)));

  const item = itemOn(account, check);
  const payeeResult = account.checkService === 'payee' ? await compareOnePayee(item) : null;
  return logInquiry(teller, check, { matched: matchOneCheck(item, payeeResult) });
}

/** Says whether a check at the counter may be paid, by the rules that a presentment meets. Every inquiry is logged. */
export async function verifyCheck(teller: Actor, check: Verification): Promise<Verdict> {
  requireDuty(teller, 'verify_checks');
  const verdict = (await inquireAtOnce(teller, check)) ?? (await inquire(teller, check));
  invariant(verdict, 'the check was matched');
  return verdict;
}
