import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { asUuid, idSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { type ApiKeyView, KEY_DETAILS, toApiKeyView } from './api-key-view';
import { sideSchema, sidesInView } from './sides';
import { KEY_STATUSES, type KeyStatus } from './vocabulary';
import { OF_NO_CLOSED_CLIENT } from './of-no-closed-client';

export const apiKeyFilterSchema = pageRequestSchema.extend({
  clientId: sideSchema.optional(),
  search: textSchema(LIMITS.nameCharacters).optional().describe('Part of a name or a prefix.'),
  makerId: idSchema.optional(),
  kind: z.enum(['bearer', 'ssh']).optional(),
  status: z.enum(KEY_STATUSES).optional(),
});
type Filter = z.infer<typeof apiKeyFilterSchema>;
type Where = Prisma.ApiKeyWhereInput;

const NEWEST_FIRST = { keys: [{ field: 'id', type: 'uuid' }], order: 'desc' } as const;

function inStatus(status: KeyStatus, now: Date): Where[] {
  const inForce = { revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] };
  return {
    active: [inForce, OF_NO_CLOSED_CLIENT],
    client_closed: [inForce, { client: { closedAt: { not: null } } }],
    expired: [{ revokedAt: null, expiresAt: { lte: now } }],
    revoked: [{ revokedAt: { not: null } }],
  }[status];
}

function matching(actor: Actor, { clientId, search, makerId, kind, status }: Filter, now: Date): Where[] {
  const text = containing(search);
  return [
    ...sidesInView(actor, clientId),
    { makerId: makerId && asUuid(makerId), OR: text && [{ name: text }, { prefix: text }] },
    { sshFingerprint: kind && (kind === 'ssh' ? { not: null } : null) },
    ...(status ? inStatus(status, now) : []),
  ];
}

export async function listApiKeys(actor: Actor, filter: Filter): Promise<Page<ApiKeyView>> {
  const now = await currentTime();
  const where = matching(actor, filter, now);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().apiKey.findMany({ ...slice, where: { AND: [...where, slice.where] }, include: KEY_DETAILS }),
  );
  return mapPage(page, (key) => toApiKeyView(key, now));
}

export async function tallyApiKeys(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().apiKey.count({ where: { AND: matching(actor, filter, await currentTime()) } }) };
}
