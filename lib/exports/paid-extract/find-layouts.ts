import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { type ExtractLayoutView, STANDARD_LAYOUT_ID, standardLayout, toLayoutView } from './layout-view';

/** The standard layout, then the client's own by name. */
export async function layoutsOf(clientId: string): Promise<ExtractLayoutView[]> {
  const own = await db().extractLayout.findMany({ where: { clientId }, orderBy: { name: 'asc' } });
  return [standardLayout(clientId), ...own.map(toLayoutView)];
}

export async function findLayoutOf(clientId: string, id = STANDARD_LAYOUT_ID): Promise<ExtractLayoutView> {
  const layout = (await layoutsOf(clientId)).find((offered) => offered.id === id);
  if (!layout) throw notFound('extract layout');
  return layout;
}

export async function listExtractLayouts(actor: Actor, clientId?: string): Promise<ExtractLayoutView[]> {
  requirePermission(actor, 'run_reports');
  return layoutsOf((await findClient(actor, clientId)).id);
}

/** One that a client keeps. The standard layout is not among them. */
export async function getExtractLayout(actor: Actor, id: string): Promise<ExtractLayoutView> {
  requirePermission(actor, 'run_reports');
  const layout = await db().extractLayout.findFirst({
    where: { id: asUuid(id), clientId: actor.clientId ?? undefined },
  });
  if (!layout) throw notFound('extract layout');
  return toLayoutView(layout);
}
