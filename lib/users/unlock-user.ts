import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { transaction } from '@/lib/db/client';
import { unlock } from '@/lib/sign-in/lockout';
import { getUser } from './get-user';
import { holdUserToLetIn, recordOfUser } from './hold-user';
import type { UserView } from './user-view';

export function unlockUser(actor: Actor, id: string): Promise<UserView> {
  return transaction(async () => {
    const user = await holdUserToLetIn(actor, id);
    if (user.status !== 'locked') throw conflict('not_locked', `${user.name} is not locked out.`);
    await unlock(user.email);
    await recordOfUser(actor, user, {
      action: 'user.unlocked',
      summary: `Unlocked ${user.name}`,
      before: { lockedUntil: user.lockedUntil },
      after: { lockedUntil: null },
    });
    return getUser(actor, id);
  });
}
