import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { requireInHistory } from '@/lib/retention/require-in-history';
import { checkRecordSchema, toCheckRecord } from '../check-view';
import { findChecks } from '../get-check';
import { findWaitingChange } from '../waiting-change';
import { itemEvents } from './item-events';
import { lifeEventSchema } from './life-event';
import { registerEvents } from './register-events';

export const checkLifeSchema = z
  .object({
    check: checkRecordSchema,
    events: z.array(lifeEventSchema).describe('Oldest first.'),
    waiting: z
      .object({ approvalId: z.string(), summary: z.string(), requestedBy: z.string() })
      .nullable()
      .describe('A change that waits for approval.'),
  })
  .meta({ id: 'CheckHistory' });
export type CheckLife = z.infer<typeof checkLifeSchema>;

/** All that has happened to a check, also to one that search no longer lists. */
export async function getCheckLife(actor: Actor, id: string): Promise<CheckLife> {
  const [stored] = await findChecks(actor, [id]);
  if (!stored) throw notFound('check');
  await requireInHistory(actor, 'checks', id);
  const check = toCheckRecord(stored);
  const [said, presented, approval] = await Promise.all([
    registerEvents(actor, stored),
    itemEvents(stored),
    findWaitingChange(check),
  ]);
  return {
    check,
    // The sort is stable, so a late issue stays ahead of the payment that it brought about in the same instant.
    events: [...said, ...presented].sort((a, b) => Date.parse(a.at) - Date.parse(b.at)),
    waiting: approval && {
      approvalId: approval.id,
      summary: approval.summary,
      requestedBy: approval.requesterName,
    },
  };
}
