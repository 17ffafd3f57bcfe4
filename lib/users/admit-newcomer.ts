import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { isClientRole } from '@/lib/access/roles';
import { findClient } from '@/lib/clients/find-client';
import { conflict, invalid } from '@/lib/core/errors';
import type { Role } from '@/lib/db/generated/enums';
import { type GrantRequest, requestedGrants, requireGrantable } from './entitlements';
import type { Grant } from './grants';
import { holdSide } from './hold-side';

/** Checks that the actor may add a user or key as asked, and works out its side and its rights. */
export async function admitNewcomer(
  actor: Actor,
  request: GrantRequest & { role: Role; clientId?: string },
): Promise<{ clientId: string | null; grants: Grant[] }> {
  if (!isClientRole(request.role)) {
    await holdSide(actor, null);
    if (request.clientId ?? request.entitlements ?? request.copyFromUserId) {
      throw invalid(
        'role',
        "The bank's own staff and keys belong to no client, and their role sets their rights.",
      );
    }
    return { clientId: null, grants: [] };
  }
  requireDuty(actor, 'manage_client_access');
  const client = await findClient(actor, request.clientId);
  if (client.closedAt)
    throw conflict('client_closed', `${client.name} is closed, so it takes no users or keys.`);
  const manager = await holdSide(actor, client.id);
  const grants = await requestedGrants(client.id, request);
  requireGrantable(manager, grants);
  return { clientId: client.id, grants };
}
