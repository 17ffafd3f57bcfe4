import { onceATurn } from '@/lib/core/once-a-turn';
import { NOW } from '@/lib/db/clock';
import type { ActorKind, Permission } from '@/lib/db/generated/enums';
import { queryPrepared } from '@/lib/db/prepared';
import { type Sql, sql } from '@/lib/db/sql';
import type { Actor } from './actor';
import { noteKeyUse } from './note-key-use';
import { hashToken } from './secrets';

interface Holder extends Pick<Actor, 'id' | 'name' | 'role' | 'clientId'> {
  entitlements: { accountId: string | null; permissions: Permission[] }[];
  accountIds: string[];
}

interface Key extends Holder {
  lastUsedAt: string | null;
  isSsh: boolean;
}

const CLIENT_IS_NOT_CLOSED = sql`NOT EXISTS (SELECT FROM clients WHERE id = holder.client_id AND closed_at IS NOT NULL)`;

/** `reference` is the column of an entitlement that names this kind of holder. */
function holderColumns(reference: Sql): Sql {
  return sql`id, name, role, client_id AS "clientId",
    ARRAY(
      SELECT json_build_object('accountId', account_id, 'permissions', permissions)
      FROM entitlements WHERE ${reference} = holder.id) AS entitlements,
    ARRAY(SELECT id FROM accounts WHERE client_id = holder.client_id) AS "accountIds"`;
}

function toActor(kind: Actor['kind'], { entitlements, accountIds, ...holder }: Holder): Actor {
  const heldOn = (accountId: string | null): Permission[] =>
    entitlements
      .filter((entitlement) => entitlement.accountId === null || entitlement.accountId === accountId)
      .flatMap((entitlement) => entitlement.permissions);
  const accounts = new Map(accountIds.map((id) => [id, heldOn(id)]));
  return { kind, ...holder, clientWide: heldOn(null), accounts };
}

export async function actorForUser(userId: string): Promise<Actor | null> {
  const [user] = await queryPrepared<Holder>(sql`
    SELECT ${holderColumns(sql`user_id`)} FROM users holder
    WHERE id = ${userId}::uuid AND disabled_at IS NULL AND ${CLIENT_IS_NOT_CLOSED}`);
  return user ? toActor('user', user) : null;
}

async function findKey(condition: Sql): Promise<{ actor: Actor; lastUsedAt: Date | null } | null> {
  const [key] = await queryPrepared<Key>(sql`
    SELECT ${holderColumns(sql`api_key_id`)}, last_used_at AS "lastUsedAt", ssh_fingerprint IS NOT NULL AS "isSsh"
    FROM api_keys holder
    WHERE ${condition} AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ${NOW}) AND ${CLIENT_IS_NOT_CLOSED}`);
  if (!key) return null;
  const { lastUsedAt, isSsh, ...holder } = key;
  const actor = toActor('api_key', holder);
  return {
    actor: isSsh ? { ...actor, channel: 'sftp' } : actor,
    lastUsedAt: lastUsedAt === null ? null : new Date(lastUsedAt),
  };
}

/** A core system's callers share one key, and checking it for each would be a third of a teller's inquiry. */
export const actorForApiKey = onceATurn(async (key): Promise<Actor | null> => {
  const found = await findKey(sql`key_hash = ${hashToken(key)}`);
  if (!found) return null;
  noteKeyUse(found.actor.id, found.lastUsedAt);
  return found.actor;
});

/** Whom a public key would sign in as. That the caller holds its private half is still to be proved. */
export async function actorForSshKey(clientId: string | null, sshFingerprint: string): Promise<Actor | null> {
  const condition = sql`ssh_fingerprint = ${sshFingerprint} AND client_id IS NOT DISTINCT FROM ${clientId}::uuid`;
  return (await findKey(condition))?.actor ?? null;
}

/** For work that is done later on someone's behalf, with the rights that they have by then. */
export async function actorFor(kind: ActorKind, id: string): Promise<Actor | null> {
  return kind === 'user' ? actorForUser(id) : ((await findKey(sql`id = ${id}::uuid`))?.actor ?? null);
}
