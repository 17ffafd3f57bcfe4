import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { LIMITS } from '@/lib/core/limits';
import { type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type MemorySort, pageInMemory } from '@/lib/db/page-in-memory';
import { apiKeyViewSchema, KEY_DETAILS, toApiKeyView } from './api-key-view';
import { sideSchema } from './sides';
import { USER_DETAILS, userViewSchema, viewerOf } from './user-view';
import { THE_BANK } from './vocabulary';

const DORMANT_MILLISECONDS = LIMITS.dormantDays * 86_400_000;

export const reviewScopeSchema = z.object({ clientId: sideSchema.optional() });
export const reviewRequestSchema = reviewScopeSchema.extend(pageRequestSchema.shape);

const DORMANCY = { dormant: z.boolean().describe(`Has access, unused for over ${LIMITS.dormantDays} days.`) };

export const sideReviewSchema = z.object({
  clientId: z.string().nullable(),
  clientName: z.string().nullable(),
  users: z.array(userViewSchema.extend(DORMANCY)),
  apiKeys: z.array(apiKeyViewSchema.extend(DORMANCY)),
});
export type SideReview = z.infer<typeof sideReviewSchema>;

type Side = Pick<SideReview, 'clientId' | 'clientName'>;
const BANK: Side = { clientId: null, clientName: null };

const BANK_THEN_CLIENTS: MemorySort<Side> = {
  name: 'sides',
  keysOf: ({ clientId, clientName }) => [clientName ?? '', clientId ?? ''],
};

/** A use is dated by real time and a creation by the product's clock, so each is measured against its own. */
function isDormant(holder: { status: string; createdAt: string }, usedAt: string | null, now: Date): boolean {
  const idle = usedAt ? Date.now() - Date.parse(usedAt) : now.getTime() - Date.parse(holder.createdAt);
  return ['invited', 'active', 'locked'].includes(holder.status) && idle > DORMANT_MILLISECONDS;
}

async function review(sides: Side[]): Promise<SideReview[]> {
  const where = { OR: sides.map(({ clientId }) => ({ clientId })) };
  const [now, users, keys] = await Promise.all([
    currentTime(),
    db().user.findMany({ where, include: USER_DETAILS, orderBy: { name: 'asc' } }),
    db().apiKey.findMany({ where, include: KEY_DETAILS, orderBy: { name: 'asc' } }),
  ]);
  const userViews = users.map(await viewerOf(users));
  const keyViews = keys.map((key) => toApiKeyView(key, now));
  return sides.map((side) => ({
    ...side,
    users: userViews
      .filter(({ clientId }) => clientId === side.clientId)
      .map((user) => ({ ...user, dormant: isDormant(user, user.lastSignInAt, now) })),
    apiKeys: keyViews
      .filter(({ clientId }) => clientId === side.clientId)
      .map((key) => ({ ...key, dormant: isDormant(key, key.lastUsedAt, now) })),
  }));
}

async function sidesFor(actor: Actor, clientId: string | undefined): Promise<Side[]> {
  requireDuty(actor, clientId === THE_BANK ? 'view_bank_access' : 'view_client_access');
  if (clientId === THE_BANK) return [BANK];

  const one = (clientId ?? actor.clientId) === null ? undefined : await findClient(actor, clientId);
  const clients = await db().client.findMany({ where: { id: one?.id }, select: { id: true, name: true } });
  const sides = clients.map(({ id, name }) => ({ clientId: id, clientName: name }));
  return !one && hasDuty(actor, 'view_bank_access') ? [BANK, ...sides] : sides;
}

/** Who can do what: the bank's own users and keys first, then each client's. */
export async function reviewAccess(
  actor: Actor,
  { clientId, ...request }: z.infer<typeof reviewRequestSchema>,
): Promise<Page<SideReview>> {
  const page = pageInMemory(BANK_THEN_CLIENTS, request, await sidesFor(actor, clientId));
  return { ...page, data: await review(page.data) };
}
