import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { NOT_YET_ACCEPTED, type UserView } from './user-view';

/**
 * Call with the user held, before they stop being an enabled admin. An invitation may never be accepted, so
 * it is no cover for an admin who can sign in.
 */
export async function keepAnAdmin(leaving: UserView): Promise<void> {
  const { id, name, role, clientId, clientName, status, accepted } = leaving;
  const isAdmin = role === 'client_admin' || role === 'bank_admin';
  if (!isAdmin || status === 'disabled' || status === 'client_closed') return;

  const others = await db().user.count({
    where: {
      id: { not: id },
      clientId,
      role,
      disabledAt: null,
      NOT: accepted ? NOT_YET_ACCEPTED : undefined,
    },
  });
  if (others > 0) return;
  throw conflict(
    'last_admin',
    `${name} is the last admin of ${clientName ?? 'the bank'}. ` +
      (accepted ? 'Another admin must have accepted their invitation first.' : 'Invite another admin first.'),
  );
}
