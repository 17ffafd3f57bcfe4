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

function statusOf({ presence, state }: IssuedCheck): CheckStatus {
  if (presence === 'paid' || state === 'cleared') return 'paid';
  if (presence === 'waiting') return 'exception';
  invariant(state !== 'unissued', 'a listed check has a status');
  return state;
}

export function toCheckView(check: Prisma.IssuedCheckGetPayload<{ include: typeof CHECK_VIEW }>): CheckView {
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
