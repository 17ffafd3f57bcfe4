import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';
import { auditedFields, holdExpectation } from './get-expectation';

export function deleteExpectation(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    const expectation = await holdExpectation(actor, id);
    await db().fileExpectation.delete({ where: { id: expectation.id } });
    await recordAudit(actor, {
      action: 'file_expectation.deleted',
      subjectId: expectation.id,
      clientId: expectation.clientId,
      summary: `Stopped expecting the file “${expectation.name}”`,
      before: auditedFields(expectation),
    });
    return { id: expectation.id };
  });
}
