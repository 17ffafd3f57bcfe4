import { conflict } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { runtimeSettings } from '@/lib/core/settings';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { Role } from '@/lib/db/generated/enums';
import { hashToken, newToken } from './secrets';

const HOUR_MILLISECONDS = 3_600_000;

export interface AccessLink {
  /** Null on the link that sets up the bank. */
  user: { id: string; name: string; email: string; role: Role } | null;
}

function usable(token: string): Prisma.AccessLinkWhereInput {
  return {
    tokenHash: hashToken(token),
    usedAt: null,
    expiresAt: { gt: new Date() },
    OR: [{ userId: null }, { user: { disabledAt: null } }],
  };
}

/** Makes a link that works once, and returns its address. */
export async function createAccessLink(
  userId: string | null,
  hours: number = LIMITS.accessLinkHours,
): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + hours * HOUR_MILLISECONDS);
  await db().accessLink.create({ data: { tokenHash: hashToken(token), userId, expiresAt } });
  return `${runtimeSettings().publicUrl}/welcome/${token}`;
}

export async function voidAccessLinks(userId: string): Promise<void> {
  await db().accessLink.deleteMany({ where: { userId, usedAt: null } });
}

export function findAccessLink(token: string): Promise<AccessLink | null> {
  return db().accessLink.findFirst({
    where: usable(token),
    select: { user: { select: { id: true, name: true, email: true, role: true } } },
  });
}

/** Call within the transaction that acts on the link, so that a refusal leaves the link usable. */
export async function useUpAccessLink(token: string): Promise<AccessLink> {
  const link = await findAccessLink(token);
  const { count } = await db().accessLink.updateMany({ where: usable(token), data: { usedAt: new Date() } });
  if (!link || count === 0) throw conflict('link_expired', 'This link has been used or has expired.');
  return link;
}
