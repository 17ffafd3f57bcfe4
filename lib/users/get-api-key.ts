import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type ApiKeyView, KEY_DETAILS, toApiKeyView } from './api-key-view';
import { dutyToView } from './sides';

export async function getApiKey(actor: Actor, id: string): Promise<ApiKeyView> {
  const key = await db().apiKey.findFirst({
    where: { id: asUuid(id), clientId: actor.clientId ?? undefined },
    include: KEY_DETAILS,
  });
  if (!key) throw notFound('API key');
  requireDuty(actor, dutyToView(key.clientId));
  return toApiKeyView(key, await currentTime());
}
