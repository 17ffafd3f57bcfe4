import { db } from '@/lib/db/client';

/** Signs a user out everywhere, but for the one session to keep. The caller authorises and audits. */
export async function endSessionsOf(userId: string, keptSessionId?: string): Promise<void> {
  await db().session.updateMany({
    where: { userId, endedAt: null, id: { not: keptSessionId } },
    data: { endedAt: new Date(), offeredTotpSecret: null },
  });
}
