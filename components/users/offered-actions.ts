import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { holdsMoreThan } from '@/lib/users/hold-user';
import { dutyToManage } from '@/lib/users/sides';
import type { UserView } from '@/lib/users/user-view';
import type { Offered } from './user-actions';

interface OfferedActions {
  record: Offered;
  rights: Offered;
  signIn: Offered;
  /** The actor manages this user, but holds less than they do. */
  outranked: boolean;
}

/** The buttons worth showing, by their place on the page. Each use case still checks for itself. */
export function actionsOn(actor: Actor, user: UserView): OfferedActions {
  if (!hasDuty(actor, dutyToManage(user.clientId)))
    return { record: {}, rights: {}, signIn: {}, outranked: false };

  const { status, accepted, secondFactor, singleSignOn } = user;
  const outranked = holdsMoreThan(actor, user);
  const isOther = user.id !== actor.id;
  const mayLetIn = isOther && !outranked && status !== 'disabled' && status !== 'client_closed';
  const signIn = {
    resend: !accepted,
    unlock: status === 'locked',
    resetPassword: accepted,
    resetSecondFactor: secondFactor,
    unlink: singleSignOn,
  };
  return {
    record: {
      edit: !outranked,
      disable: isOther && status !== 'disabled',
      enable: !outranked && status === 'disabled',
    },
    rights: { entitle: user.clientId !== null },
    signIn: mayLetIn ? signIn : {},
    outranked,
  };
}
