import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { APPROVAL_KIND_LABELS } from '@/lib/approvals/vocabulary';
import { recordAudit } from '@/lib/audit/record-audit';
import { whatChanged } from '@/lib/audit/what-changed';
import { centsSchema, nameSchema } from '@/lib/core/inputs';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { ApprovalKind } from '@/lib/db/generated/enums';
import { type ClientView, toClientView } from './client-view';
import { holdOpenClient } from './hold-client';

export const updateClientSchema = z.strictObject({
  name: nameSchema.optional(),
  approvalKinds: z
    .array(z.enum(ApprovalKind))
    .optional()
    .describe('The work that needs a second person. An empty list turns dual approval off.'),
  approvalThresholdCents: centsSchema.optional().describe('Work below this amount needs no approval.'),
});

function describeApproval({ name, approvalKinds, approvalThresholdCents }: ClientView): string {
  if (approvalKinds.length === 0) return `Turned dual approval off for ${name}`;
  const kinds = approvalKinds.map((kind) => APPROVAL_KIND_LABELS[kind]).join(', ');
  return `Set dual approval for ${name}, from ${formatDollars(approvalThresholdCents)}: ${kinds}`;
}

function describe(before: ClientView, after: ClientView): string {
  const renaming = before.name !== after.name && `Renamed the client ${before.name} to ${after.name}`;
  const approval = whatChanged({ ...before, name: after.name }, after) && describeApproval(after);
  return [renaming, approval].filter(Boolean).join('. ');
}

/** Only the bank may, or a client's admin could lift the control alone. What already waits goes on waiting. */
export function updateClient(
  actor: Actor,
  id: string,
  { approvalKinds, ...changes }: z.infer<typeof updateClientSchema>,
): Promise<ClientView> {
  return transaction(async () => {
    const before = toClientView(await holdOpenClient(actor, id));
    const kinds = approvalKinds && Object.values(ApprovalKind).filter((kind) => approvalKinds.includes(kind));
    const after = toClientView(
      await db().client.update({ where: { id: before.id }, data: { ...changes, approvalKinds: kinds } }),
    );
    const change = whatChanged(before, after);
    if (change) {
      await recordAudit(actor, {
        action: 'client.updated',
        subjectId: after.id,
        clientId: after.id,
        summary: describe(before, after),
        ...change,
      });
    }
    return after;
  });
}
