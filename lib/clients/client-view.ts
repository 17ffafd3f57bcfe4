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
  })
  .meta({ id: 'Client' });
export type ClientView = z.infer<typeof clientViewSchema>;

export function toClientView({ id, name, approvalKinds, approvalThresholdCents }: Client): ClientView {
  return { id, name, approvalKinds, approvalThresholdCents: toCents(approvalThresholdCents) };
}
