import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { ApiKeyView } from './api-key-view';
import { getApiKey } from './get-api-key';
import { holdSide } from './hold-side';
import { keyNoun } from './vocabulary';

/** The caller holds the key's side. `cause` completes "because …". */
export async function markRevoked(actor: Actor, key: ApiKeyView, cause?: string): Promise<void> {
  const because = cause === undefined ? '' : `, because ${cause}`;
  await db().apiKey.update({
    where: { id: key.id },
    data: { revokedAt: await currentTime(), revokedNote: `Revoked by ${actor.name}${because}.` },
  });
  await recordAudit(actor, {
    action: 'api_key.revoked',
    subjectId: key.id,
    clientId: key.clientId,
    summary: `Revoked the ${keyNoun(key)} “${key.name}”${because}`,
    before: { status: key.status },
    after: { status: 'revoked' },
  });
}

export function revokeApiKey(actor: Actor, id: string): Promise<ApiKeyView> {
  return transaction(async () => {
    await holdSide(actor, (await getApiKey(actor, id)).clientId);
    const key = await getApiKey(actor, id);
    if (key.status === 'revoked') throw conflict('already_revoked', 'This key has already been revoked.');
    await markRevoked(actor, key);
    return getApiKey(actor, id);
  });
}
