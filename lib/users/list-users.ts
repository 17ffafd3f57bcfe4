import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { Role } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { lockedUntil } from '@/lib/sign-in/lockout';
import { sideSchema, sidesInView } from './sides';
import { NOT_YET_ACCEPTED, USER_DETAILS, type UserView, viewerOf } from './user-view';
import { USER_STATUSES, type UserStatus } from './vocabulary';
import { OF_NO_CLOSED_CLIENT } from './of-no-closed-client';

export const userFilterSchema = pageRequestSchema.extend({
  clientId: sideSchema.optional(),
  search: textSchema(LIMITS.nameCharacters).optional().describe('Part of a name or an email address.'),
  role: z.enum(Role).optional(),
  status: z.enum(USER_STATUSES).optional(),
});
type Filter = z.infer<typeof userFilterSchema>;
type Where = Prisma.UserWhereInput;

const BY_NAME = {
  keys: [
    { field: 'name', type: 'text' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'asc',
} as const;

async function inStatus(status: UserStatus, among: Where[]): Promise<Where[]> {
  if (status === 'disabled') return [{ disabledAt: { not: null } }];
  if (status === 'client_closed') return [{ disabledAt: null, client: { closedAt: { not: null } } }];

  // A lock-out is kept by address, whether or not a user has it, so there is nothing to join on.
  const users = await db().user.findMany({ where: { AND: among }, select: { email: true } });
  const locked = [...(await lockedUntil(users.map(({ email }) => email))).keys()];
  const narrowing = {
    locked: { email: { in: locked } },
    invited: { email: { notIn: locked }, ...NOT_YET_ACCEPTED },
    active: { email: { notIn: locked }, NOT: NOT_YET_ACCEPTED },
  };
  return [{ disabledAt: null }, OF_NO_CLOSED_CLIENT, narrowing[status]];
}

async function matching(actor: Actor, { clientId, search, role, status }: Filter): Promise<Where[]> {
  const text = containing(search);
  const where = [...sidesInView(actor, clientId), { role, OR: text && [{ name: text }, { email: text }] }];
  return status ? [...where, ...(await inStatus(status, where))] : where;
}

export async function listUsers(actor: Actor, filter: Filter): Promise<Page<UserView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(BY_NAME, filter, (slice) =>
    db().user.findMany({ ...slice, where: { AND: [...where, slice.where] }, include: USER_DETAILS }),
  );
  return mapPage(page, await viewerOf(page.data));
}

export async function tallyUsers(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().user.count({ where: { AND: await matching(actor, filter) } }) };
}
