import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { isClientRole, ROLES } from '@/lib/access/roles';
import { Role } from '@/lib/db/generated/enums';

const HINTS = {
  client: 'An admin also manages users and API keys.',
  bank: 'A teller verifies checks, an auditor only reads, an operator serves clients, and an admin does everything.',
};

export function roleLabels(roles: readonly Role[]): Record<string, string> {
  return Object.fromEntries(roles.map((role) => [role, ROLES[role].label]));
}

/** Offers the roles of the side that `role` belongs to. */
export function RoleField({ role }: { role: Role }): ReactNode {
  const forClient = isClientRole(role);
  return (
    <Field name="role" label="Role" hint={HINTS[forClient ? 'client' : 'bank']}>
      <Select key={role} defaultValue={role}>
        <Options labels={roleLabels(Object.values(Role).filter((one) => isClientRole(one) === forClient))} />
      </Select>
    </Field>
  );
}
