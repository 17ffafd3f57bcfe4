import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { keysetPage } from '@/lib/db/keyset';
import { type ClientView, toClientView } from './client-view';

const BY_NAME = [
  { field: 'name', type: 'text' },
  { field: 'id', type: 'uuid' },
] as const;

export async function listClients(actor: Actor, request: PageRequest): Promise<Page<ClientView>> {
  requireDuty(actor, 'view_bank');
  const page = await keysetPage({ keys: BY_NAME, order: 'asc' }, request, (slice) =>
    db().client.findMany(slice),
  );
  return mapPage(page, toClientView);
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
