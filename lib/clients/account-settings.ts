import { z } from 'zod';
import { fromUtcMidnight, toUtcMidnight } from '@/lib/core/dates';
import { centsSchema, clockTimeSchema, dateSchema, nameSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { toCents } from '@/lib/core/money';
import type { Account } from '@/lib/db/generated/client';
import { CheckService, DecisionChoice } from '@/lib/db/generated/enums';

const STALE_DAYS = 'Give a whole number of days, from 1 to 3650.';

/** All that can be changed about an account. Its number and its client cannot. */
export const accountSettingsSchema = z.object({
  nickname: nameSchema,
  code: textSchema(LIMITS.accountCodeCharacters)
    .min(1, 'Enter an account ID.')
    .toUpperCase()
    .nullable()
    .describe("The bank's account ID, which files may carry instead."),
  checkService: z.enum(CheckService).describe('By default `standard`.'),
  payeeStartDate: dateSchema.nullable().describe('Payees of checks issued earlier are not compared.'),
  reverseThresholdCents: centsSchema.describe('On reverse positive pay, the least amount reviewed.'),
  tellerService: z.boolean().describe("Tellers can verify the account's checks. By default true."),
  achService: z.boolean().describe('By default false.'),
  defaultDecision: z
    .enum(DecisionChoice)
    .describe('For checks, except duplicates, which are returned. By default `return`.'),
  achDefaultDecision: z
    .enum(DecisionChoice)
    .describe('For ACH entries, except converted checks that are duplicates. By default `return`.'),
  cutoffTime: clockTimeSchema.describe(
    "In the bank's zone. By default the bank's own, which starts as 12:00.",
  ),
  staleAfterDays: z.int(STALE_DAYS).min(1, STALE_DAYS).max(3650, STALE_DAYS).describe('By default 180.'),
  reviewAmountCents: centsSchema.nullable().describe('Any check above this is an exception.'),
});
export type AccountSettings = z.infer<typeof accountSettingsSchema>;

export function settingsOf(account: Account): AccountSettings {
  return {
    nickname: account.nickname,
    code: account.code,
    checkService: account.checkService,
    payeeStartDate: account.payeeStartDate && fromUtcMidnight(account.payeeStartDate),
    reverseThresholdCents: toCents(account.reverseThresholdCents),
    tellerService: account.tellerService,
    achService: account.achService,
    defaultDecision: account.defaultDecision,
    achDefaultDecision: account.achDefaultDecision,
    cutoffTime: account.cutoffTime,
    staleAfterDays: account.staleAfterDays,
    reviewAmountCents: account.reviewAmountCents === null ? null : toCents(account.reviewAmountCents),
  };
}

/** Undefined leaves the column as it is, and null empties it. */
export function toDateColumn(date: string | null | undefined): Date | null | undefined {
  return typeof date === 'string' ? toUtcMidnight(date) : date;
}
