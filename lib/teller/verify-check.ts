import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { bankToday } from '@/lib/bank/bank-today';
import { describeAccount } from '@/lib/clients/account-label';
import { invariant } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, centsSchema, serialSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Account } from '@/lib/db/generated/client';
import { ExceptionReason } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';
import { holdAccounts } from '@/lib/exceptions/run-cutoff';
import { matchChecks } from '@/lib/presentment/match-checks';
import { markChecksPresented } from '@/lib/presentment/record-items';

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
type Verification = z.infer<typeof verificationSchema>;

export const referralReasonSchema = z.enum([...Object.values(ExceptionReason), 'not_covered']);
export type ReferralReason = z.infer<typeof referralReasonSchema>;

export const verdictSchema = z
  .object({ result: z.enum(['pay', 'refer']), reasons: z.array(referralReasonSchema), cashed: z.boolean() })
  .meta({ id: 'TellerVerdict' });
export type Verdict = z.infer<typeof verdictSchema>;

async function judge(
  teller: Actor,
  account: Account,
  check: Verification,
): Promise<{ reasons: ExceptionReason[]; itemId?: bigint }> {
  const { serial, amountCents, payee = null, cash } = check;
  if (cash) await holdAccounts([account.id]);
  const item = sql`(
    SELECT 1 AS position, NULL::bigint AS item_id, 'check'::item_kind AS kind,
      ${account.id}::uuid AS account_id, ${serial}::bigint AS serial,
      ${amountCents}::bigint AS amount_cents, ${await bankToday()}::date AS posted_date, ${payee}::text AS payee)`;
  const matched = await matchChecks(item, sql`known.presence <> 'none'`);
  const [result] = await db().$queryRaw<
    { reasons: ExceptionReason[] }[]
  >`SELECT reasons::text[] FROM ${matched}`;
  invariant(result, 'the check was matched');
  if (!cash || result.reasons.length > 0) return result;

  const [kept] = await db().$queryRaw<{ itemId: bigint }[]>`
    INSERT INTO paid_items (account_id, serial, amount_cents, posted_date, payee, payee_result, disposition, booked_date)
    SELECT account_id, serial, amount_cents, posted_date, payee, payee_result, 'matched', posted_date FROM ${matched}
    RETURNING id AS "itemId"`;
  await markChecksPresented(matched);
  await recordAudit(teller, {
    action: 'item.cashed',
    subjectId: String(kept?.itemId),
    clientId: account.clientId,
    summary: `Cashed check ${withoutLeadingZeros(serial)} for ${formatDollars(amountCents)} on ${describeAccount(account)}`,
  });
  return { ...result, ...kept };
}

/** Says whether a check at the counter may be paid, by the rules that a presentment meets. Every inquiry is logged. */
export function verifyCheck(teller: Actor, check: Verification): Promise<Verdict> {
  return transaction(async () => {
    requireDuty(teller, 'verify_checks');
    const account = await db().account.findFirst({
      where: {
        canonicalNumber: withoutLeadingZeros(check.account),
        tellerService: true,
        checkService: { not: 'off' },
        closedAt: null,
      },
    });
    const { reasons, itemId } = account
      ? await judge(teller, account, check)
      : { reasons: [], itemId: undefined };
    const referred = !account || reasons.length > 0;
    await db().tellerInquiry.create({
      data: {
        accountId: account?.id,
        accountNumber: account?.number ?? check.account,
        serial: BigInt(check.serial),
        amountCents: check.amountCents,
        payee: check.payee,
        referred,
        reasons,
        itemId,
        tellerId: teller.id,
        tellerName: teller.name,
        at: await currentTime(),
      },
    });
    return {
      result: referred ? 'refer' : 'pay',
      reasons: account ? reasons : ['not_covered'],
      cashed: itemId !== undefined,
    };
  });
}
