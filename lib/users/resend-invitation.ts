import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { transaction } from '@/lib/db/client';
import { sendAccessLink } from '@/lib/sign-in/send-link';
import { holdUserToLetIn, recordOfUser } from './hold-user';
import type { Invitation } from './invite-user';
import type { UserView } from './user-view';

export function resendInvitation(actor: Actor, id: string): Promise<Invitation> {
  return transaction(async () => {
    const { url, mailed } = await sendAccessLink((await holdInvitedUser(actor, id)).id, 'invitation');
    // Voiding the old link has waited for anyone who was accepting it, and the new one must not be their reset.
    const user = await holdInvitedUser(actor, id);
    await recordOfUser(actor, user, {
      action: 'user.invited_again',
      summary: `Invited ${user.name} again, with a new link`,
      after: { mailed },
    });
    return { id: user.id, setupUrl: url, mailed };
  });
}

async function holdInvitedUser(actor: Actor, id: string): Promise<UserView> {
  const user = await holdUserToLetIn(actor, id);
  if (!user.accepted) return user;
  throw conflict('already_accepted', `${user.name} has already accepted. Reset their password instead.`);
}
