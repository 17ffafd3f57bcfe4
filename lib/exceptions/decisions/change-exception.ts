import type { Actor } from '@/lib/access/actor';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { conflict, type Refusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { DecisionChoice, DecisionSource, ExceptionState, ReturnReason } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';
import { announce } from '@/lib/notifications/announce';
import type { ExceptionView } from '../exception-view';
import { getException } from '../get-exception';
import { itemName } from '../vocabulary';

function pastCutoff(exception: ExceptionView): Refusal {
  return conflict(
    'past_cutoff',
    `${itemName(exception)} is past its cutoff, so it can no longer be changed.`,
  );
}

/** Locks an exception that the actor has found, and returns it as it then is, if it can still be changed. */
export async function holdException(
  actor: Actor,
  { id }: { id: string },
  version?: number,
): Promise<ExceptionView> {
  await db().$executeRaw`SELECT FROM exceptions WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const exception = await getException(actor, id);
  const name = itemName(exception);
  if (exception.state === 'resolved' && (await currentTime()) < new Date(exception.deadline)) {
    throw conflict('resolved', `${name} has since been issued and paid. It needs no decision.`);
  }
  if (exception.final) throw pastCutoff(exception);
  if (exception.version !== (version ?? exception.version)) {
    const by = exception.history[0]?.by;
    throw conflict(
      'changed',
      `${name} has changed since you opened it${by ? `, last by ${by}` : ''}. Look at it again first.`,
    );
  }
  return exception;
}

export interface Step {
  source: DecisionSource;
  state: Extract<ExceptionState, 'open' | 'awaiting_approval' | 'decided'>;
  decision: DecisionChoice | null;
  returnReason?: ReturnReason | null;
  note?: string;
}

/** Every change that a person makes to a held exception. The write itself tests the deadline. */
export async function takeStep(actor: Actor, exception: ExceptionView, step: Step): Promise<void> {
  const { source, state, decision, returnReason = null, note } = step;
  const now = await currentTime();
  const [changed] = await db().exception.updateManyAndReturn({
    where: { id: exception.id, closedAt: null, deadline: { gt: now } },
    data: { state, decision, returnReason, version: { increment: 1 } },
  });
  if (!changed) throw pastCutoff(exception);

  await db().decision.create({
    data: {
      exceptionId: exception.id,
      source,
      choice: decision,
      returnReason,
      note: note === '' ? null : note,
      authorId: actor.id,
      authorName: actor.name,
      authorRole: actor.role,
      at: now,
    },
  });
  // A return can still become a payment, so until the cutoff its item keeps hold of the serial.
  const disposition = state === 'decided' && decision === 'pay' ? 'paid' : 'pending';
  await db().paidItem.update({ where: { id: changed.itemId }, data: { disposition } });
  await refreshPresence(sql`${changed.itemId}::bigint`);

  if (state === 'decided') await announce({ type: 'exception_decided', exceptionId: exception.id });
  else if (exception.state === 'decided')
    await announce({ type: 'decision_withdrawn', exceptionId: exception.id });
}
