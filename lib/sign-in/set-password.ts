import { hashPassword } from '@/lib/access/passwords';
import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';

/** Also ends the user's sessions and unused links. The caller has proved that this is the user. */
export async function setPassword(userId: string, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await transaction(async () => {
    const user = await db().user.update({ where: { id: userId }, data: { passwordHash } });
    await db().session.updateMany({ where: { userId, endedAt: null }, data: { endedAt: new Date() } });
    await db().accessLink.deleteMany({ where: { userId, usedAt: null } });
    await recordAudit(
      { ...user, kind: 'user' },
      {
        action: 'user.password_set',
        subjectId: userId,
        clientId: user.clientId,
        summary: 'Chose a password',
      },
    );
  });
}
