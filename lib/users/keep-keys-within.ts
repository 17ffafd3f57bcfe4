import type { Actor } from '@/lib/access/actor';
import { roleCovers } from '@/lib/access/roles';
import { recordAudit } from '@/lib/audit/record-audit';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type ApiKeyView, KEY_DETAILS, toApiKeyView } from './api-key-view';
import { describeChange } from './describe-grants';
import { inCommon } from './grants';
import { markRevoked } from './revoke-api-key';
import { toRows } from './stored-grants';
import type { UserView } from './user-view';
import { keyNoun } from './vocabulary';

async function narrow(actor: Actor, key: ApiKeyView, maker: UserView): Promise<void> {
  const after = inCommon(key.entitlements, maker.entitlements);
  const change = describeChange(key.entitlements, after);
  if (change === null) return;
  if (after.length === 0) return markRevoked(actor, key, `${maker.name} no longer holds any of its rights`);

  await db().apiKey.update({
    where: { id: key.id },
    data: { entitlements: { deleteMany: {}, ...toRows(after) } },
  });
  await recordAudit(actor, {
    action: 'api_key.narrowed',
    subjectId: key.id,
    clientId: key.clientId,
    summary: `Narrowed the ${keyNoun(key)} “${key.name}” to what ${maker.name} still holds: ${change}`,
    before: { entitlements: key.entitlements },
    after: { entitlements: after },
  });
}

/**
 * Whoever made a key has seen it, so it must lose what they lose. Call with the maker held, and as they
 * now stand. What a key has lost it never regains.
 */
export async function keepKeysWithin(actor: Actor, maker: UserView): Promise<void> {
  const now = await currentTime();
  const keys = await db().apiKey.findMany({
    where: { makerId: maker.id, revokedAt: null },
    include: KEY_DETAILS,
  });
  for (const key of keys.map((stored) => toApiKeyView(stored, now))) {
    if (maker.status === 'disabled') await markRevoked(actor, key, `${maker.name} was disabled`);
    else if (roleCovers(maker.role, key.role)) await narrow(actor, key, maker);
    else await markRevoked(actor, key, `the new role of ${maker.name} can do less than the key`);
  }
}
