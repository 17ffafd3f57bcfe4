import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { isClientRole, ROLES } from '@/lib/access/roles';
import { invalid } from '@/lib/core/errors';
import { nameSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { Role } from '@/lib/db/generated/enums';
import { keepEndpointsWithin } from '@/lib/webhooks/endpoints/disable-endpoints';
import { holdLesserUser, recordOfUser } from './hold-user';
import { keepAnAdmin } from './keep-an-admin';
import { keepKeysWithin } from './keep-keys-within';
import type { UserView } from './user-view';

/** The email address is not here: whoever could change it could have a reset link sent to themselves. */
export const editUserSchema = z.strictObject({
  name: nameSchema.optional(),
  role: z.enum(Role, 'Choose a role.').optional(),
});

async function rename(actor: Actor, user: UserView, name: string): Promise<UserView> {
  await db().user.update({ where: { id: user.id }, data: { name } });
  await recordOfUser(actor, user, {
    action: 'user.renamed',
    summary: `Renamed ${user.name} to ${name}`,
    before: { name: user.name },
    after: { name },
  });
  return { ...user, name };
}

async function changeRole(actor: Actor, user: UserView, role: Role): Promise<UserView> {
  if (isClientRole(role) !== isClientRole(user.role)) {
    throw invalid('role', 'A user cannot move between a client and the bank. Invite them anew.');
  }
  await keepAnAdmin(user);
  await db().user.update({ where: { id: user.id }, data: { role } });
  const [from, to] = [ROLES[user.role].label.toLowerCase(), ROLES[role].label.toLowerCase()];
  await recordOfUser(actor, user, {
    action: 'user.role_changed',
    summary: `Changed the role of ${user.name} from ${from} to ${to}`,
    before: { role: user.role },
    after: { role },
  });
  const changed = { ...user, role };
  await keepKeysWithin(actor, changed);
  await keepEndpointsWithin(actor, changed);
  return changed;
}

export function editUser(actor: Actor, id: string, edit: z.infer<typeof editUserSchema>): Promise<UserView> {
  return transaction(async () => {
    const user = await holdLesserUser(actor, id);
    const { name = user.name, role = user.role } = edit;
    const named = name === user.name ? user : await rename(actor, user, name);
    return role === user.role ? named : changeRole(actor, named, role);
  });
}
