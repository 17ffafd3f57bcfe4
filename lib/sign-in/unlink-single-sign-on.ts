import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { holdUserToLetIn, recordOfUser } from '@/lib/users/hold-user';
import { endSessionsOf } from './end-sessions';

/** For a person whom the provider now knows by another subject. Their next single sign-on links afresh. */
export function unlinkSingleSignOn(actor: Actor, userId: string): Promise<void> {
  return transaction(async () => {
    const user = await holdUserToLetIn(actor, userId);
    const { count } = await db().user.updateMany({
      where: { id: user.id, oidcSubject: { not: null } },
      data: { oidcIssuer: null, oidcSubject: null },
    });
    if (count === 0) throw conflict('not_linked', `${user.name} has not used single sign-on.`);
    await endSessionsOf(user.id);
    await recordOfUser(actor, user, {
      action: 'user.single_sign_on_unlinked',
      summary: `Unlinked the single sign-on of ${user.name}`,
    });
  });
}
