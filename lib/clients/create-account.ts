import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { toUtcMidnight } from '@/lib/core/dates';
import { conflict } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import {
  accountNumberSchema,
  centsSchema,
  clockTimeSchema,
  dateSchema,
  idSchema,
  nameSchema,
  textSchema,
} from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { CheckService, DecisionChoice } from '@/lib/db/generated/enums';
import { isUniqueViolation } from '@/lib/db/postgres-errors';
import { describeAccount } from './account-label';
import { findClient } from './find-client';

const STALE_DAYS = 'Give a whole number of days, from 1 to 3650.';

export const createAccountSchema = z.strictObject({
  clientId: idSchema,
  number: accountNumberSchema,
  nickname: nameSchema,
  code: textSchema(LIMITS.accountCodeCharacters)
    .min(1, 'Enter an account ID.')
    .toUpperCase()
    .optional()
    .describe("The bank's account ID, which files may carry instead."),
  checkService: z.enum(CheckService).optional().describe('By default `standard`.'),
  achService: z.boolean().optional(),
  defaultDecision: z.enum(DecisionChoice).optional().describe('For checks. By default `return`.'),
  achDefaultDecision: z.enum(DecisionChoice).optional().describe('By default `return`.'),
  cutoffTime: clockTimeSchema.optional().describe("In the bank's zone. By default 12:00."),
  staleAfterDays: z.int(STALE_DAYS).min(1, STALE_DAYS).max(3650, STALE_DAYS).optional(),
  reviewAmountCents: centsSchema.optional().describe('Any check above this is an exception.'),
  reverseThresholdCents: centsSchema
    .optional()
    .describe('On reverse positive pay, the least amount reviewed.'),
  payeeStartDate: dateSchema.optional().describe('Payees of checks issued earlier are not compared.'),
});

export function createAccount(
  actor: Actor,
  input: z.infer<typeof createAccountSchema>,
): Promise<{ id: string }> {
  return transaction(async () => {
    requireDuty(actor, 'manage_clients');
    const { clientId, number, ...settings } = input;
    const client = await findClient(actor, clientId);
    const account = await db()
      .account.create({
        data: {
          ...settings,
          clientId: client.id,
          number,
          canonicalNumber: withoutLeadingZeros(number),
          cutoffTime: settings.cutoffTime ?? (await getBank()).cutoffTime,
          payeeStartDate: settings.payeeStartDate && toUtcMidnight(settings.payeeStartDate),
          createdAt: await currentTime(),
        },
      })
      .catch((error: unknown) => {
        if (!isUniqueViolation(error)) throw error;
        throw conflict('account_exists', 'An account with that number, or that account ID, already exists.');
      });
    await recordAudit(actor, {
      action: 'account.created',
      subjectId: account.id,
      clientId: client.id,
      summary: `Added the account ${describeAccount(account)}`,
      after: settings,
    });
    return { id: account.id };
  });
}
