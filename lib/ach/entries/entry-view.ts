import { z } from 'zod';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { fromUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { toCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { AchAction, AchDirection, AchPurpose, ExceptionReason } from '@/lib/db/generated/enums';
import { remittanceSchema } from '@/lib/formats/x12/remittance';
import { ENTRY_STATUSES } from './entry-status';
import { statusOf } from './received-entries';
import { recordFieldsSchema } from './record-fields';

export const achEntryViewSchema = accountLabelSchema
  .extend({
    id: z.string(),
    postedDate: z.iso.date(),
    amountCents: z.int(),
    direction: z.enum(AchDirection),
    purpose: z.enum(AchPurpose),
    status: z.enum(ENTRY_STATUSES),
    companyId: z.string(),
    companyName: z.string(),
    secCode: z.string(),
    transactionCode: z.string(),
    description: z.string().nullable(),
    traceNumber: z.string().nullable(),
    serial: z.string().nullable().describe('The number of a converted check.'),
    ruleId: z.string().nullable().describe('The rule that allowed or stopped it.'),
    exceptionId: z.string().nullable(),
  })
  .meta({ id: 'AchEntry' });
export type AchEntryView = z.infer<typeof achEntryViewSchema>;

export const achEntryDetailSchema = achEntryViewSchema
  .extend({
    ...recordFieldsSchema.shape,
    remittance: remittanceSchema,
    screened: z.boolean().describe('False if the account did not have the service when the entry came.'),
    asCheck: z.boolean().describe('It was matched against the check register.'),
    reasons: z.array(z.enum(ExceptionReason)).describe('Why it became an exception.'),
    rule: z
      .object({ id: z.string(), action: z.enum(AchAction), description: z.string() })
      .nullable()
      .describe('As the rule reads now.'),
  })
  .meta({ id: 'AchEntryDetail' });
export type AchEntryDetail = z.infer<typeof achEntryDetailSchema>;

export const ENTRY_VIEW = {
  account: { select: ACCOUNT_LABEL },
  achEntry: { omit: { records: true } },
  exception: { select: { id: true, state: true, reasons: true } },
} as const;

export function toEntryView({
  account,
  achEntry: entry,
  exception,
  ...item
}: Prisma.PaidItemGetPayload<{ include: typeof ENTRY_VIEW }>): AchEntryView {
  invariant(account && entry, 'a received entry has an account and its records');
  return {
    id: String(item.id),
    ...toAccountLabel(account),
    postedDate: fromUtcMidnight(item.postedDate),
    amountCents: toCents(item.amountCents),
    direction: entry.direction,
    purpose: entry.purpose,
    status: statusOf(entry.purpose, item.disposition, exception?.state),
    companyId: entry.companyId,
    companyName: entry.companyName,
    secCode: entry.secCode,
    transactionCode: entry.transactionCode,
    description: entry.description,
    traceNumber: item.reference,
    serial: item.serial?.toString() ?? null,
    ruleId: entry.ruleId,
    exceptionId: exception?.id ?? null,
  };
}
