import { db } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';

/** Reads a user as they are now, and keeps others from changing them until the open transaction ends. */
export async function lockUser(id: string): Promise<User> {
  await db().$executeRaw`SELECT FROM users WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return db().user.findUniqueOrThrow({ where: { id } });
}
