import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { nameSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { type ClientView, clientViewSchema, toClientView } from './client-view';
import { standingSchema, standingsOf } from './onboarding/standing';
import { inState, stateSchema } from './state-filter';

export const clientFilterSchema = pageRequestSchema.extend({
  search: nameSchema
    .optional()
    .describe("Any part of the client's name, or the last four digits of an account."),
  state: stateSchema.optional(),
});
type Filter = z.infer<typeof clientFilterSchema>;

export const clientSummarySchema = z
  .object({ ...clientViewSchema.shape, ...standingSchema.shape })
  .meta({ id: 'ClientSummary' });
export type ClientSummary = z.infer<typeof clientSummarySchema>;

const BY_NAME = [
  { field: 'name', type: 'text' },
  { field: 'id', type: 'uuid' },
] as const;

function matching(actor: Actor, { search, state }: Filter): Prisma.ClientWhereInput {
  requireDuty(actor, 'view_bank');
  if (!search) return inState(state);
  const byAccount = /^\d{4,}$/.test(search) ? [{ accounts: { some: { number: { endsWith: search } } } }] : [];
  return { ...inState(state), OR: [{ name: containing(search) }, ...byAccount] };
}

export async function listClients(actor: Actor, filter: Filter): Promise<Page<ClientSummary>> {
  const where = matching(actor, filter);
  const page = await keysetPage({ keys: BY_NAME, order: 'asc' }, filter, (slice) =>
    db().client.findMany({ ...slice, where: { AND: [where, slice.where] } }),
  );
  const standingOf = await standingsOf(page.data.map(({ id }) => id));
  return mapPage(page, (client) => ({ ...toClientView(client), ...standingOf(client.id) }));
}

export async function countClients(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().client.count({ where: matching(actor, filter) }) };
}

/** The open clients, in the order that a form offers them. */
export function clientChoices(actor: Actor): Promise<Pick<ClientView, 'id' | 'name'>[]> {
  requireDuty(actor, 'view_bank');
  return db().client.findMany({
    where: { closedAt: null },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}
