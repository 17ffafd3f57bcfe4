import { z } from 'zod';
import { toCents } from '@/lib/core/money';
import type { Client } from '@/lib/db/generated/client';
import { ApprovalKind } from '@/lib/db/generated/enums';

export const clientViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    approvalKinds: z.array(z.enum(ApprovalKind)),
    approvalThresholdCents: z.int(),
    closedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Client' });
export type ClientView = z.infer<typeof clientViewSchema>;

export function toClientView({
  id,
  name,
  approvalKinds,
  approvalThresholdCents,
  closedAt,
}: Client): ClientView {
  return {
    id,
    name,
    approvalKinds,
    approvalThresholdCents: toCents(approvalThresholdCents),
    closedAt: closedAt?.toISOString() ?? null,
  };
}
