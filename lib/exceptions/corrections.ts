import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict, notFound } from '@/lib/core/errors';
import { type Page, pageRequestSchema } from '@/lib/core/page';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { ExceptionView } from './exception-view';
import { getException } from './get-exception';
import { listExceptions } from './list-exceptions';
import { describeItem } from './vocabulary';

export const correctionFilterSchema = pageRequestSchema.extend({
  done: z
    .stringbool({ error: 'Give true or false.' })
    .optional()
    .describe('Whether the core has been put right.'),
});
type Filter = z.infer<typeof correctionFilterSchema>;

/** Read from the exceptions themselves, so that a change of mind changes the list. */
function corrections(actor: Actor, { done }: Filter): Prisma.ExceptionWhereInput {
  requireDuty(actor, 'view_bank');
  return {
    OR: [{ misread: true }, { returnReason: 'encoding_error' }],
    correctionDoneAt: done === undefined ? undefined : done ? { not: null } : null,
  };
}

/** The serials that clients corrected, and the amounts that they returned as encoding errors. */
export async function listCorrections(actor: Actor, filter: Filter): Promise<Page<ExceptionView>> {
  return listExceptions(actor, { cursor: filter.cursor, limit: filter.limit }, corrections(actor, filter));
}

export async function countCorrections(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().exception.count({ where: corrections(actor, filter) }) };
}

/** Records that an operator has carried a correction through to the core. */
export function completeCorrection(actor: Actor, id: string): Promise<ExceptionView> {
  return transaction(async () => {
    requireDuty(actor, 'load_presentment');
    const exception = await getException(actor, id);
    if (!exception.correction) throw notFound('correction');
    if (!exception.final)
      throw conflict('not_final', 'The client can change this until its cutoff. Wait until then.');

    const { count } = await db().exception.updateMany({
      where: { id: exception.id, correctionDoneAt: null },
      data: { correctionDoneAt: await currentTime() },
    });
    if (count === 0) throw conflict('changed', 'Someone has already marked this correction as done.');
    await recordAudit(actor, {
      action: 'exception.correction_completed',
      subjectId: exception.id,
      clientId: exception.clientId,
      summary: `Carried through the correction of ${describeItem(exception)}`,
    });
    return getException(actor, id);
  });
}
