import { z } from 'zod';
import type { Author } from '@/lib/access/actor';
import { needsApproval, requestApproval } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { Refusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { Approval } from '@/lib/db/generated/client';
import { ActorKind, Role } from '@/lib/db/generated/enums';
import { describeChange } from './describe-change';
import type { PlannedChange } from './plan-changes';

/** A change by hand, as it is kept while it waits for a second person. */
export const waitingChangeSchema = z.object({
  type: z.enum(['issue', 'edit', 'delete_void']),
  accountId: z.string(),
  serial: z.string(),
  checkId: z.string().optional(),
  details: z
    .object({
      amountCents: z.int(),
      issueDate: z.string().nullable(),
      payee: z.string().nullable(),
      notes: z.string().nullable(),
    })
    .partial()
    .optional(),
  /** The check as the requester saw it. */
  before: z.json(),
  author: z.object({ kind: z.enum(ActorKind), role: z.enum(Role).nullable() }),
});

/** All that an item is matched on. A new date can revive a stale check, or put it before payee match began. */
const MATCHED_ON = ['amountCents', 'payee', 'issueDate'] as const;

/** Whatever lets a new item be paid is an issue, by whichever name. Voids and stops never wait. */
function amountsToIssue({ type, before, after }: PlannedChange): boolean {
  if (type === 'edit') return MATCHED_ON.some((field) => before?.[field] !== after[field]);
  return type === 'issue' || type === 'delete_void';
}

export function findWaitingChange(check: {
  clientId: string;
  accountId: string;
  serial: string;
}): Promise<Approval | null> {
  return db().approval.findFirst({
    where: {
      clientId: check.clientId,
      state: 'pending',
      kind: 'manual_issue',
      accountIds: { has: check.accountId },
      request: { path: ['serial'], equals: check.serial },
    },
  });
}

/** If the change needs a second person, asks, and returns the request's ID. The caller holds the account. */
export async function holdChangeForApproval(author: Author, change: PlannedChange): Promise<string | null> {
  const { type, account, accountId, serial, before, after } = change;
  const { clientId } = account;
  const amountCents = Math.max(after.amountCents, type === 'edit' ? (before?.amountCents ?? 0) : 0);
  if (!amountsToIssue(change) || !(await needsApproval(clientId, 'manual_issue', amountCents))) return null;

  if (await findWaitingChange({ clientId, accountId, serial })) {
    const message = `Check ${serial} is already waiting for approval.`;
    throw new Refusal('conflict', 'awaiting_approval', message, change.checkId ? {} : { serial: message });
  }
  const summary = describeChange(change, 'asked');
  const request = waitingChangeSchema.parse({ ...change, author });
  const id = await requestApproval(author, {
    kind: 'manual_issue',
    clientId,
    accountIds: [accountId],
    amountCents,
    summary,
    request,
  });
  await recordAudit(author, {
    action: 'approval.requested',
    subjectId: id,
    clientId,
    summary: `Asked for approval: ${summary}`,
    after: request,
  });
  return id;
}
