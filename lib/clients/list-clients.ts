import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import type { Page, PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { keysetPage } from '@/lib/db/keyset';

export const clientViewSchema = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Client' });

const BY_NAME = [
  { field: 'name', type: 'text' },
  { field: 'id', type: 'uuid' },
] as const;

export async function listClients(
  actor: Actor,
  request: PageRequest,
): Promise<Page<z.infer<typeof clientViewSchema>>> {
  requireDuty(actor, 'view_bank');
  return keysetPage({ keys: BY_NAME, order: 'asc' }, request, (slice) =>
    db().client.findMany({ ...slice, select: { id: true, name: true } }),
  );
}

/** The open clients, in the order that a form offers them. */
export function clientChoices(actor: Actor): Promise<z.infer<typeof clientViewSchema>[]> {
  requireDuty(actor, 'view_bank');
  return db().client.findMany({
    where: { closedAt: null },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}
