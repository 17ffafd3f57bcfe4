import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { type ClientView, toClientView } from './client-view';
import { findClient } from './find-client';

export async function getClient(actor: Actor, id: string): Promise<ClientView> {
  requirePermission(actor, 'view');
  return toClientView(await findClient(actor, id));
}
