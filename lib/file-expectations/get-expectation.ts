import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import { EXPECTATION_VIEW, type ExpectationView, toExpectationView } from './expectation-view';

export async function getExpectation(actor: Actor, id: string): Promise<ExpectationView> {
  requireDuty(actor, 'view_client_access');
  const row = await db().fileExpectation.findFirst({
    where: { id: asUuid(id), clientId: actor.clientId ?? undefined },
    include: EXPECTATION_VIEW,
  });
  if (!row) throw notFound('expected file');
  return toExpectationView(row, await getBank(), await currentTime());
}

/** Until the transaction ends, against a worker that would judge it and any other change. */
export async function lockExpectation(id: string): Promise<void> {
  await lockName(`file-expectation:${asUuid(id)}`);
}

export async function holdExpectation(actor: Actor, id: string): Promise<ExpectationView> {
  requireDuty(actor, 'manage_client_access');
  await lockExpectation(id);
  return getExpectation(actor, id);
}

/** What the audit log keeps of one. */
export function auditedFields(view: ExpectationView): Record<string, string | string[] | null> {
  const { name, dueTime, weekdays, accountLabel, mappingName } = view;
  return { name, dueTime, weekdays, account: accountLabel, mapping: mappingName };
}
