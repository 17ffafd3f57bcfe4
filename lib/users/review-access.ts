import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { LIMITS } from '@/lib/core/limits';
import type { Page } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { keysetPage } from '@/lib/db/keyset';
import { apiKeyViewSchema, KEY_DETAILS, toApiKeyView } from './api-key-view';
import { BY_NAME } from './list-users';
import { sideSchema } from './sides';
import { USER_DETAILS, userViewSchema, viewerOf } from './user-view';
import { THE_BANK } from './vocabulary';

const DORMANT_MILLISECONDS = LIMITS.dormantDays * 86_400_000;

export const reviewScopeSchema = z.object({ clientId: sideSchema.optional() });
export const reviewRequestSchema = reviewScopeSchema.extend({ cursor: z.string().optional() });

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

/** Who can do what: the bank's own users and keys first, then each client's, some clients to a page. */
export async function reviewAccess(
  actor: Actor,
  { clientId, cursor }: z.infer<typeof reviewRequestSchema>,
): Promise<Page<SideReview>> {
  requireDuty(actor, clientId === THE_BANK ? 'view_bank_access' : 'view_client_access');
  if (clientId === THE_BANK) return { data: await review([BANK]), previousCursor: null, nextCursor: null };

  const one = (clientId ?? actor.clientId) === null ? undefined : await findClient(actor, clientId);
  const clients = await keysetPage(BY_NAME, { cursor, limit: LIMITS.accessReviewClients }, (slice) =>
    db().client.findMany({ ...slice, where: { AND: [{ id: one?.id }, slice.where] } }),
  );
  const sides = clients.data.map(({ id, name }) => ({ clientId: id, clientName: name }));
  const withBank = !one && clients.previousCursor === null && hasDuty(actor, 'view_bank_access');
  return { ...clients, data: await review(withBank ? [BANK, ...sides] : sides) };
}
