import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import type { Sql } from '@/lib/db/sql';
import { EXCEPTION_VIEW, toExceptionView } from '../exception-view';
import { describeItem } from '../vocabulary';

/** An entry for each default, the largest amounts first. The limit keeps a flood of them from delaying the cutoff. */
export async function recordDefaults(closed: Sql, now: Date): Promise<void> {
  const largest = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM ${closed} WHERE state = 'defaulted' ORDER BY amount_cents DESC LIMIT ${LIMITS.defaultsAuditedSingly}`;
  const defaulted = await db().exception.findMany({
    where: { id: { in: largest.map(({ id }) => id) } },
    include: EXCEPTION_VIEW,
    orderBy: { itemId: 'asc' },
  });
  await recordAudit(
    SYSTEM,
    defaulted.map((stored) => {
      const exception = toExceptionView(stored, now);
      const { id, clientId, decision, returnReason } = exception;
      return {
        action: 'exception.defaulted',
        subjectId: id,
        clientId,
        summary: `${decision === 'pay' ? 'Paid' : 'Returned'} ${describeItem(exception)} by default, at the cutoff`,
        after: { decision, returnReason },
      };
    }),
  );
}
