import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';

export function endSession(sessionId: string): Promise<void> {
  return transaction(async () => {
    const ended = await db().session.updateManyAndReturn({
      where: { id: sessionId, endedAt: null },
      data: { endedAt: new Date() },
      select: { user: true },
    });
    for (const { user } of ended) {
      await recordAudit(
        { ...user, kind: 'user' },
        { action: 'user.signed_out', subjectId: user.id, clientId: user.clientId, summary: 'Signed out' },
      );
    }
  });
}
