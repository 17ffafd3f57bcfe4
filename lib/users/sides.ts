import type { Actor } from '@/lib/access/actor';
import { hasDuty, requireDuty } from '@/lib/access/authorize';
import { type Duty, isClientRole } from '@/lib/access/roles';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { Role } from '@/lib/db/generated/enums';
import { THE_BANK } from './vocabulary';

// A user or key is on one side: a client's or, with no client, the bank's own.

export const sideSchema = idSchema.describe(`A client's ID, or \`${THE_BANK}\` for the bank's own.`);

export function dutyToView(clientId: string | null): Duty {
  return clientId === null ? 'view_bank_access' : 'view_client_access';
}

export function dutyToManage(clientId: string | null): Duty {
  return clientId === null ? 'manage_bank' : 'manage_client_access';
}

export function rolesInView(actor: Actor): Role[] {
  return Object.values(Role).filter((role) => isClientRole(role) || hasDuty(actor, 'view_bank_access'));
}

interface SideFilter {
  clientId?: string | null | { not: null };
}

/** Filters for the users or keys that the actor may list, on the one side that is asked for, if any. */
export function sidesInView(actor: Actor, side: string | undefined): SideFilter[] {
  requireDuty(actor, 'view_client_access');
  const reach = hasDuty(actor, 'view_bank_access') ? {} : { clientId: actor.clientId ?? { not: null } };
  return side === undefined ? [reach] : [reach, { clientId: side === THE_BANK ? null : asUuid(side) }];
}
