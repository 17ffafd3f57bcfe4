import { isPassword } from '@/lib/access/passwords';
import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';

/** The new session's ID, or null for a wrong password, an unknown address or a disabled user alike. */
export async function startSession(email: string, password: string): Promise<string | null> {
  const user = await db().user.findFirst({ where: { email, disabledAt: null } });
  if (!(await isPassword(user?.passwordHash, password)) || !user) return null;

  return transaction(async () => {
    const now = new Date();
    const session = await db().session.create({ data: { userId: user.id, method: 'password', admittedAt: now, startedAt: now, lastSeenAt: now } });
    await recordAudit(
      { ...user, kind: 'user' },
      { action: 'user.signed_in', subjectId: user.id, clientId: user.clientId, summary: 'Signed in' },
    );
    return session.id;
  });
}
