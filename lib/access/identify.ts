import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { ActorKind, Permission } from '@/lib/db/generated/enums';
import type { Actor } from './actor';
import { hashToken } from './secrets';

const HOLDER = {
  id: true,
  name: true,
  role: true,
  clientId: true,
  entitlements: { select: { accountId: true, permissions: true } },
  client: { select: { accounts: { select: { id: true } } } },
} as const;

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
  const user = await db().user.findFirst({ where: { id: userId, disabledAt: null }, select: HOLDER });
  return user && toActor('user', user);
}

async function keyHolder(where: Prisma.ApiKeyWhereInput): Promise<Actor | null> {
  const apiKey = await db().apiKey.findFirst({ where: { ...where, revokedAt: null }, select: HOLDER });
  return apiKey && toActor('api_key', apiKey);
}

export function actorForApiKey(key: string): Promise<Actor | null> {
  return keyHolder({ keyHash: hashToken(key) });
}

/** For work that is done later on someone's behalf, with the rights that they have by then. */
export function actorFor(kind: ActorKind, id: string): Promise<Actor | null> {
  return kind === 'user' ? actorForUser(id) : keyHolder({ id });
}
