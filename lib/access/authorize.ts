import { forbidden } from '@/lib/core/errors';
import type { Permission } from '@/lib/db/generated/enums';
import type { Actor } from './actor';
import { ACTIVITIES, type Duty, ROLES } from './roles';

export function hasDuty(actor: Actor, duty: Duty): boolean {
  return ROLES[actor.role].duties.includes(duty);
}

export function requireDuty(actor: Actor, duty: Duty): void {
  if (!hasDuty(actor, duty)) throw forbidden(`You are not entitled to ${ACTIVITIES[duty]}.`);
}

/** True when the permission covers every account within the actor's reach, those opened later too. */
export function mayEverywhere(actor: Actor, permission: Permission): boolean {
  return ROLES[actor.role].permissions.includes(permission) || actor.clientWide.includes(permission);
}

export function may(actor: Actor, permission: Permission, accountId: string): boolean {
  return (
    ROLES[actor.role].permissions.includes(permission) ||
    (actor.accounts.get(accountId)?.includes(permission) ?? false)
  );
}

export function maySomewhere(actor: Actor, permission: Permission): boolean {
  return (
    mayEverywhere(actor, permission) || [...actor.accounts.values()].some((held) => held.includes(permission))
  );
}

/** Without an account, the permission on any one account is enough. */
export function requirePermission(actor: Actor, permission: Permission, accountId?: string): void {
  if (accountId ? may(actor, permission, accountId) : maySomewhere(actor, permission)) return;
  throw forbidden(`You are not entitled to ${ACTIVITIES[permission]}${accountId ? ' on this account' : ''}.`);
}

/**
 * A filter on account IDs that every query of account data carries, so that what lies outside the
 * actor's reach is simply not found. Undefined, which filters nothing, for the bank's staff.
 */
export function accountScope(actor: Actor, permission: Permission): { in: string[] } | undefined {
  requirePermission(actor, permission);
  if (actor.clientId === null) return undefined;
  return { in: [...actor.accounts.keys()].filter((accountId) => may(actor, permission, accountId)) };
}
