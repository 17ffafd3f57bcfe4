import { voidAccessLinks } from '@/lib/access/access-links';
import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { endSessionsOf } from '@/lib/sign-in/end-sessions';
import { getUser } from './get-user';
import { holdLesserUser, recordOfUser } from './hold-user';
import type { UserView } from './user-view';

export function enableUser(actor: Actor, id: string): Promise<UserView> {
  return transaction(async () => {
    const user = await holdLesserUser(actor, id);
    if (user.status !== 'disabled') throw conflict('user_enabled', `${user.name} is not disabled.`);

    // A sign-in or a request for a link that overlapped the disabling must not come alive now.
    await voidAccessLinks(user.id);
    await endSessionsOf(user.id);
    await db().user.update({ where: { id: user.id }, data: { disabledAt: null } });
    const enabled = await getUser(actor, id);
    await recordOfUser(actor, user, {
      action: 'user.enabled',
      summary: `Enabled ${user.name}`,
      before: { status: user.status },
      after: { status: enabled.status },
    });
    return enabled;
  });
}
