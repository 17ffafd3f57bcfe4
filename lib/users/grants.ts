import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { may, mayEverywhere } from '@/lib/access/authorize';
import { ALL_PERMISSIONS } from '@/lib/access/roles';
import { Permission } from '@/lib/db/generated/enums';

export const grantSchema = z
  .object({
    accountId: z.string().nullable().describe("Null for all of the client's accounts, now and later."),
    accountLabel: z.string(),
    permissions: z.array(z.enum(Permission)),
  })
  .meta({ id: 'Entitlement' });
export type Grant = z.infer<typeof grantSchema>;

/** Answers for one permission on one account or, given null, on all of them. */
export type Holds = (permission: Permission, accountId: string | null) => boolean;

export function heldBy(actor: Actor): Holds {
  return (permission, accountId) =>
    accountId === null ? mayEverywhere(actor, permission) : may(actor, permission, accountId);
}

export function heldThrough(grants: readonly Grant[]): Holds {
  const held = new Map<string | null, Permission[]>();
  for (const { accountId, permissions } of grants)
    held.set(accountId, [...(held.get(accountId) ?? []), ...permissions]);
  return (permission, accountId) => [null, accountId].some((scope) => held.get(scope)?.includes(permission));
}

export function within(grants: readonly Grant[], keep: Holds): Grant[] {
  return grants
    .map((grant) => ({
      ...grant,
      permissions: grant.permissions.filter((one) => keep(one, grant.accountId)),
    }))
    .filter(({ permissions }) => permissions.length > 0);
}

export function beyond(grants: readonly Grant[], holds: Holds): Grant[] {
  return within(grants, (permission, accountId) => !holds(permission, accountId));
}

function inReadingOrder(a: Grant, b: Grant): number {
  if (a.accountId === null || b.accountId === null) return a.accountId === null ? -1 : 1;
  return a.accountLabel.localeCompare(b.accountLabel, 'en-US') || a.accountId.localeCompare(b.accountId);
}

/** The one way to write a set of rights: a row for each account, without what all accounts already have. */
export function tidy(grants: readonly Grant[]): Grant[] {
  const holds = heldThrough(grants);
  const rows = [...new Map(grants.map((grant) => [grant.accountId, grant])).values()];
  return within(
    rows.map((row) => ({ ...row, permissions: [...ALL_PERMISSIONS] })).sort(inReadingOrder),
    (permission, accountId) => holds(permission, accountId) && !(accountId && holds(permission, null)),
  );
}

/** What both sets allow. A right on all accounts, met with that right on one, leaves it on that one. */
export function inCommon(first: readonly Grant[], second: readonly Grant[]): Grant[] {
  return tidy([...within(first, heldThrough(second)), ...within(second, heldThrough(first))]);
}
