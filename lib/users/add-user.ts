import type { Author } from '@/lib/access/actor';
import { ROLES } from '@/lib/access/roles';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Role } from '@/lib/db/generated/enums';
import { isUniqueViolation } from '@/lib/db/postgres-errors';
import { describeGrants } from './describe-grants';
import type { Grant } from './grants';
import { toRows } from './stored-grants';

interface NewUser {
  email: string;
  name: string;
  role: Role;
  clientId: string | null;
}

/** Stores a user without a password. The caller has checked that the author may. */
export async function addUser(author: Author, user: NewUser, grants: Grant[]): Promise<string> {
  const { id } = await db()
    .user.create({ data: { ...user, createdAt: await currentTime(), entitlements: toRows(grants) } })
    .catch((error: unknown) => {
      throw isUniqueViolation(error)
        ? conflict('email_in_use', 'A user already has that email address.')
        : error;
    });
  const rights = user.clientId === null ? '' : `, with ${describeGrants(grants)}`;
  await recordAudit(author, {
    action: 'user.created',
    subjectId: id,
    clientId: user.clientId,
    summary: `Added ${user.name} as ${ROLES[user.role].label.toLowerCase()}${rights}`,
    after: { ...user, entitlements: grants },
  });
  return id;
}
