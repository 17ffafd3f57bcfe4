import { ALL_PERMISSIONS, type Duty, ROLES } from '@/lib/access/roles';
import type { Permission } from '@/lib/db/generated/enums';

/** Rights that a caller must all hold, or, where the rule is not that simple, the rule in words. */
export type Needs = readonly (Permission | Duty)[] | string;

export const A_SESSION = "A signed-in person's session. A key is not a person.";

export const SEE_ACCESS =
  "The role of client admin, bank operator, auditor or bank admin. For the bank's own, one of the last two.";

export const MANAGE_ACCESS =
  "The role of client admin, bank operator or bank admin. For the bank's own, the last.";

function isPermission(right: Permission | Duty): right is Permission {
  return ALL_PERMISSIONS.some((permission) => permission === right);
}

/** A duty is ours to know. Callers know only the roles that have it. */
export function describeNeeds(needs: Needs): string {
  if (typeof needs === 'string') return needs;
  if (needs.length === 0) return 'Any key.';
  const permissions = needs.filter(isPermission).map((permission) => `\`${permission}\``);
  const duties = needs.filter((right) => !isPermission(right));
  const roles = Object.values(ROLES)
    .filter((role) => duties.every((duty) => role.duties.includes(duty)))
    .map(({ label }) => label.toLowerCase());
  const role = `The role of ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(roles)}`;
  return `${new Intl.ListFormat('en-GB').format(duties.length > 0 ? [role, ...permissions] : permissions)}.`;
}
