import { isDeepStrictEqual } from 'node:util';
import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import type { Approval } from '@/lib/db/generated/client';
import { commitChanges } from './commit-changes';
import { planChanges } from './plan-changes';
import { waitingChangeSchema } from './waiting-change';

/** Makes a change that has waited, in its requester's name, unless the check has moved on meanwhile. */
export async function applyApprovedChange(reviewer: Actor, approval: Approval): Promise<void> {
  const { author, before, ...change } = waitingChangeSchema.parse(approval.request);
  const plan = await planChanges([change]);
  // An issue has no earlier entry to compare: its check may well have been presented while it waited.
  if (change.type !== 'issue' && !isDeepStrictEqual(plan.changes[0]?.before, before)) {
    throw conflict('changed', `Check ${change.serial} has changed since this was asked. Reject the request.`);
  }
  await commitChanges(
    { ...author, id: approval.requesterId, name: approval.requesterName },
    plan,
    reviewer.name,
  );
}
