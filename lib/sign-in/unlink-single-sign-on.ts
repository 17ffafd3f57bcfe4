import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { holdUserToLetIn, recordOfUser } from '@/lib/users/hold-user';
import { endSessionsOf } from './end-sessions';
import { lockUser } from './lock-user';

/** For a person whom the provider now knows by another subject. Their next single sign-on links afresh. */
export function unlinkSingleSignOn(actor: Actor, userId: string): Promise<void> {
  return transaction(async () => {
    const user = await holdUserToLetIn(actor, userId);
    const { oidcIssuer: issuer, oidcSubject: subject } = await lockUser(user.id);
    if (subject === null) throw conflict('not_linked', `${user.name} has not used single sign-on.`);
    await db().user.update({ where: { id: user.id }, data: { oidcIssuer: null, oidcSubject: null } });
    await endSessionsOf(user.id);
    await recordOfUser(actor, user, {
      action: 'user.single_sign_on_unlinked',
      summary: `Unlinked the single sign-on of ${user.name}`,
      before: { issuer, subject },
      after: { issuer: null, subject: null },
    });
  });
}
