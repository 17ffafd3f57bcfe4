import { useUpAccessLink } from '@/lib/access/access-links';
import { forbidden, notFound } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { setPassword } from './set-password';
import { maySignInByPassword } from './start-session';

/** Sets a password from an invitation or a reset link. It signs nobody in, so it skips no second step. */
export function acceptInvitation(token: string, password: string): Promise<{ email: string }> {
  return transaction(async () => {
    const link = await useUpAccessLink(token);
    if (!link.user) throw notFound('invitation');
    const user = await db().user.findUniqueOrThrow({ where: { id: link.user.id } });
    if (!(await maySignInByPassword(user)))
      throw forbidden('You cannot sign in with a password. Ask the bank.');
    await setPassword(user.id, password);
    return { email: user.email };
  });
}
