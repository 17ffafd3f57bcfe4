import { z } from 'zod';
import type { StoredCheck } from '@/lib/checks/check-view';
import { accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { toCents } from '@/lib/core/money';
import type { BackOut } from '@/lib/db/generated/client';
import { BackOutState, KeptReason } from '@/lib/db/generated/enums';

export const backOutSchema = z
  .object({
    state: z.enum(BackOutState),
    requestedBy: z.string(),
    approvedBy: z.string().nullable(),
    undoneCount: z.int(),
    keptCount: z.int().describe('The checks that it could not touch.'),
    finishedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'BackOut' });
export type BackOutView = z.infer<typeof backOutSchema>;

export function toBackOut(backOut: BackOut): BackOutView {
  return {
    state: backOut.state,
    requestedBy: backOut.authorName,
    approvedBy: backOut.approverName,
    undoneCount: backOut.undoneCount,
    keptCount: backOut.keptCount,
    finishedAt: backOut.finishedAt?.toISOString() ?? null,
  };
}

export const keptCheckSchema = accountLabelSchema
  .extend({
    id: z.string().describe("The check's."),
    serial: z.string(),
    amountCents: z.int(),
    reason: z.enum(KeptReason),
  })
  .meta({ id: 'KeptCheck' });
export type KeptCheckView = z.infer<typeof keptCheckSchema>;

export function toKeptCheck(check: StoredCheck, reason: KeptReason): KeptCheckView {
  return {
    id: String(check.id),
    ...toAccountLabel(check.account),
    serial: String(check.serial),
    amountCents: toCents(check.amountCents),
    reason,
  };
}
