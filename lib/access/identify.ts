import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { ActorKind, Permission } from '@/lib/db/generated/enums';
import type { Actor } from './actor';
import { noteKeyUse } from './note-key-use';
import { hashToken } from './secrets';

const HOLDER = {
  id: true,
  name: true,
  role: true,
  clientId: true,
  entitlements: { select: { accountId: true, permissions: true } },
  client: { select: { accounts: { select: { id: true } } } },
} as const;

export const OF_NO_CLOSED_CLIENT = { OR: [{ clientId: null }, { client: { closedAt: null } }] };

type Holder = Prisma.UserGetPayload<{ select: typeof HOLDER }>;

function toActor(kind: Actor['kind'], { entitlements, client, ...holder }: Holder): Actor {
  const heldOn = (accountId: string | null): Permission[] =>
    entitlements
      .filter((entitlement) => entitlement.accountId === null || entitlement.accountId === accountId)
      .flatMap((entitlement) => entitlement.permissions);
  const accounts = new Map(client?.accounts.map(({ id }) => [id, heldOn(id)]));
  return { kind, ...holder, clientWide: heldOn(null), accounts };
}

export async function actorForUser(userId: string): Promise<Actor | null> {
  const user = await db().user.findFirst({
    where: { id: userId, disabledAt: null, ...OF_NO_CLOSED_CLIENT },
    select: HOLDER,
  });
  return user && toActor('user', user);
}

async function findKey(
  where: Prisma.ApiKeyWhereInput,
): Promise<{ actor: Actor; lastUsedAt: Date | null } | null> {
  const apiKey = await db().apiKey.findFirst({
    where: { ...where, revokedAt: null, ...OF_NO_CLOSED_CLIENT },
    select: { ...HOLDER, expiresAt: true, lastUsedAt: true, sshFingerprint: true },
  });
  if (!apiKey) return null;
  const { expiresAt, lastUsedAt, sshFingerprint, ...holder } = apiKey;
  if (expiresAt && expiresAt <= (await currentTime())) return null;
  const actor = toActor('api_key', holder);
  return { actor: sshFingerprint === null ? actor : { ...actor, channel: 'sftp' }, lastUsedAt };
}

export async function actorForApiKey(key: string): Promise<Actor | null> {
  const found = await findKey({ keyHash: hashToken(key) });
  if (!found) return null;
  noteKeyUse(found.actor.id, found.lastUsedAt);
  return found.actor;
}

/** Whom a public key would sign in as. That the caller holds its private half is still to be proved. */
export async function actorForSshKey(clientId: string | null, sshFingerprint: string): Promise<Actor | null> {
  // A key that has expired may have been added again.
  const unexpired = { OR: [{ expiresAt: null }, { expiresAt: { gt: await currentTime() } }] };
  return (await findKey({ clientId, sshFingerprint, AND: unexpired }))?.actor ?? null;
}

/** For work that is done later on someone's behalf, with the rights that they have by then. */
export async function actorFor(kind: ActorKind, id: string): Promise<Actor | null> {
  return kind === 'user' ? actorForUser(id) : ((await findKey({ id }))?.actor ?? null);
}
