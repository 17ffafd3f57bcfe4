import { z } from 'zod';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { fromUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { toCents } from '@/lib/core/money';
import type { IssuedCheck, Prisma } from '@/lib/db/generated/client';
import { CHECK_STATUSES, type CheckStatus } from './check-status';

export const checkViewSchema = accountLabelSchema
  .extend({
    id: z.string(),
    serial: z.string(),
    amountCents: z.int().describe('As issued or, for a check that was only presented, as presented.'),
    issueDate: z.iso.date().nullable(),
    paidDate: z.iso.date().nullable(),
    payee: z.string().nullable(),
    notes: z.string().nullable(),
    status: z.enum(CHECK_STATUSES),
  })
  .meta({ id: 'Check' });
export type CheckView = z.infer<typeof checkViewSchema>;

/** Any row of the register, listed or not. */
export const checkRecordSchema = checkViewSchema.extend({
  status: z
    .enum(CHECK_STATUSES)
    .nullable()
    .describe('Null for a check that was deleted, or only presented and then returned.'),
});
export type CheckRecord = z.infer<typeof checkRecordSchema>;

export const CHECK_VIEW = { account: { select: ACCOUNT_LABEL } } as const;

/** A check that was deleted, or only presented and then returned, has no status and is not listed. */
export const HAS_STATUS: Prisma.IssuedCheckWhereInput = { NOT: { state: 'unissued', presence: 'none' } };

export const WITH_STATUS: Record<CheckStatus, Prisma.IssuedCheckWhereInput> = {
  paid: { presence: 'paid' },
  exception: { presence: 'waiting' },
  issued: { presence: 'none', state: 'issued' },
  void: { presence: 'none', state: 'void' },
  stopped: { presence: 'none', state: 'stopped' },
};

function statusOf({ presence, state }: IssuedCheck): CheckStatus | null {
  if (presence === 'paid' || state === 'cleared') return 'paid';
  if (presence === 'waiting') return 'exception';
  return state === 'unissued' ? null : state;
}

export type StoredCheck = Prisma.IssuedCheckGetPayload<{ include: typeof CHECK_VIEW }>;

export function toCheckRecord(check: StoredCheck): CheckRecord {
  return {
    id: String(check.id),
    ...toAccountLabel(check.account),
    serial: String(check.serial),
    amountCents: toCents(check.amountCents),
    issueDate: check.issueDate && fromUtcMidnight(check.issueDate),
    paidDate: check.paidDate && fromUtcMidnight(check.paidDate),
    payee: check.payee,
    notes: check.notes,
    status: statusOf(check),
  };
}

export function toCheckView(check: StoredCheck): CheckView {
  const { status, ...record } = toCheckRecord(check);
  invariant(status, 'a listed check has a status');
  return { ...record, status };
}
