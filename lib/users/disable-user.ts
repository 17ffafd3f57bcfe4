import { voidAccessLinks } from '@/lib/access/access-links';
import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { endSessionsOf } from '@/lib/sign-in/end-sessions';
import { keepEndpointsWithin } from '@/lib/webhooks/endpoints/disable-endpoints';
import { getUser } from './get-user';
import { holdUser, recordOfUser } from './hold-user';
import { keepAnAdmin } from './keep-an-admin';
import { keepKeysWithin } from './keep-keys-within';
import type { UserView } from './user-view';

/** Any admin may shut out any colleague, one who holds more too: it cannot wait, and it gains them nothing. */
export function disableUser(actor: Actor, id: string): Promise<UserView> {
  return transaction(async () => {
    const { user } = await holdUser(actor, id);
    if (user.status === 'disabled') throw conflict('user_disabled', `${user.name} is already disabled.`);
    await keepAnAdmin(user);

    await voidAccessLinks(user.id);
    await db().user.update({ where: { id: user.id }, data: { disabledAt: await currentTime() } });
    await endSessionsOf(user.id);
    await recordOfUser(actor, user, {
      action: 'user.disabled',
      summary: `Disabled ${user.name}`,
      before: { status: user.status },
      after: { status: 'disabled' },
    });
    const disabled = await getUser(actor, id);
    await keepKeysWithin(actor, disabled);
    await keepEndpointsWithin(actor, disabled);
    return disabled;
  });
}
