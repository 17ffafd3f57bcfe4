import type { ComponentProps, ReactNode } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import { Instant } from '@/components/ui/instant';
import { ROLES } from '@/lib/access/roles';
import { countOf } from '@/lib/core/text';
import type { UserView } from '@/lib/users/user-view';
import { describePermissions } from '@/lib/users/vocabulary';

/** What a user and a key have in common. */
type Holder = Pick<UserView, 'role' | 'clientName' | 'entitlements'>;

const ROLE_RIGHTS: Partial<Record<Holder['role'], string>> = {
  teller: 'Verifies checks at the counter, and sees nothing else',
  auditor: 'Reads everything, and changes nothing',
  bank_operator: 'Everything on every account, the daily operations, and clients’ set-up and users',
  bank_admin: 'Everything, the bank’s own users and settings included',
};

export function RoleAndClient({ of: { role, clientName } }: { of: Holder }): ReactNode {
  return (
    <>
      {ROLES[role].label}
      {clientName !== null && <ClientName of={{ clientName }} />}
    </>
  );
}

/** A few words, for a list. */
export function describeReach({ clientName, entitlements }: Holder): string {
  const [first] = entitlements;
  if (clientName === null) return 'By role';
  if (!first) return 'No accounts';
  return first.accountId === null ? 'All accounts' : countOf(entitlements.length, 'account');
}

export function LastUse({ at, format }: ComponentProps<typeof Instant>): ReactNode {
  return at === null ? <span className="text-muted">Never</span> : <Instant at={at} format={format} />;
}

/** Every right, with the accounts that have the same ones named together. */
export function Rights({ of: { role, clientName, entitlements } }: { of: Holder }): ReactNode {
  if (clientName === null) return <p>{ROLE_RIGHTS[role]}</p>;
  if (entitlements.length === 0) return <p className="text-muted">Nothing, on any account</p>;

  const accountsByRights = new Map<string, string[]>();
  for (const { accountLabel, permissions } of entitlements) {
    const rights = describePermissions(permissions);
    accountsByRights.set(rights, [...(accountsByRights.get(rights) ?? []), accountLabel]);
  }
  return (
    <dl className="space-y-2">
      {[...accountsByRights].map(([rights, accounts]) => (
        <div key={rights}>
          <dt className="text-sm text-muted">{accounts.join(', ')}</dt>
          <dd>{rights}</dd>
        </div>
      ))}
    </dl>
  );
}
