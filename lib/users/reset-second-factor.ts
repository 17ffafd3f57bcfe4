import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { transaction } from '@/lib/db/client';
import { clearSecondFactor } from '@/lib/sign-in/clear-second-factor';
import { getUser } from './get-user';
import { holdUserToLetIn, recordOfUser } from './hold-user';
import type { UserView } from './user-view';

export function resetSecondFactor(actor: Actor, id: string): Promise<UserView> {
  return transaction(async () => {
    const user = await holdUserToLetIn(actor, id);
    if (!user.secondFactor) throw conflict('no_second_factor', `${user.name} does not use two-step sign-in.`);
    await clearSecondFactor(user.id);
    await recordOfUser(actor, user, {
      action: 'user.second_factor_reset',
      summary: `Reset the two-step sign-in of ${user.name}`,
      before: { secondFactor: true },
      after: { secondFactor: false },
    });
    return getUser(actor, id);
  });
}
