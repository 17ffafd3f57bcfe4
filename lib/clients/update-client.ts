import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { APPROVAL_KIND_LABELS } from '@/lib/approvals/vocabulary';
import { recordAudit } from '@/lib/audit/record-audit';
import { centsSchema } from '@/lib/core/inputs';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { ApprovalKind } from '@/lib/db/generated/enums';
import { lockName } from '@/lib/db/locks';
import { type ClientView, toClientView } from './client-view';
import { findClient } from './find-client';

export const updateClientSchema = z.strictObject({
  approvalKinds: z
    .array(z.enum(ApprovalKind))
    .optional()
    .describe('The work that needs a second person. An empty list turns dual approval off.'),
  approvalThresholdCents: centsSchema.optional().describe('Work below this amount needs no approval.'),
});

function describe({ name, approvalKinds, approvalThresholdCents }: ClientView): string {
  if (approvalKinds.length === 0) return `Turned dual approval off for ${name}`;
  const kinds = approvalKinds.map((kind) => APPROVAL_KIND_LABELS[kind]).join(', ');
  return `Set dual approval for ${name}, from ${formatDollars(approvalThresholdCents)}: ${kinds}`;
}

/** Only the bank may, or a client's admin could lift the control alone. What already waits goes on waiting. */
export function updateClient(
  actor: Actor,
  id: string,
  { approvalKinds, approvalThresholdCents }: z.infer<typeof updateClientSchema>,
): Promise<ClientView> {
  return transaction(async () => {
    requireDuty(actor, 'manage_clients');
    await lockName(`client:${id.toLowerCase()}`);
    const before = toClientView(await findClient(actor, id));
    const after = toClientView(
      await db().client.update({
        where: { id: before.id },
        data: { approvalKinds: approvalKinds && [...new Set(approvalKinds)], approvalThresholdCents },
      }),
    );
    await recordAudit(actor, {
      action: 'client.updated',
      subjectId: after.id,
      clientId: after.id,
      summary: describe(after),
      before,
      after,
    });
    return after;
  });
}
