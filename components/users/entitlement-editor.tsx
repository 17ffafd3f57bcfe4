'use client';

import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { ALL_PERMISSIONS } from '@/lib/access/roles';
import { countOf } from '@/lib/core/text';
import type { Permission } from '@/lib/db/generated/enums';
import { beyond, type Grant, heldThrough, within } from '@/lib/users/grants';
import { EntitlementRow } from './entitlement-row';

/** Up to this many accounts are taken in at a glance. */
const FEW_ACCOUNTS = 8;

interface EntitlementEditorProps {
  /** The row for all accounts, then a row for each, with what the editor may grant there. */
  grantable: readonly Grant[];
  grants: readonly Grant[];
  onChange: (grants: Grant[]) => void;
}

export function EntitlementEditor({ grantable, grants, onChange }: EntitlementEditorProps): ReactNode {
  const [search, setSearch] = useState('');
  const [everywhere, ...accounts] = grantable;
  const shown = accounts.filter(({ accountLabel }) =>
    accountLabel.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const holds = heldThrough(grants);

  const heldOn = ({ accountId }: Grant): Permission[] =>
    ALL_PERMISSIONS.filter((one) => holds(one, accountId));
  const changeableOn = ({ accountId, permissions }: Grant): Permission[] =>
    permissions.filter((one) => accountId === null || !holds(one, null));

  function set(rows: readonly Grant[], ticked: readonly Permission[]): void {
    const changeable = new Map(rows.map((row) => [row.accountId, changeableOn(row)]));
    const isChangeable = (one: Permission, accountId: string | null): boolean =>
      changeable.get(accountId)?.includes(one) ?? false;
    const given = within(rows, (one, accountId) => isChangeable(one, accountId) && ticked.includes(one));
    onChange([...beyond(grants, isChangeable), ...given]);
  }

  const propsOf = (row: Grant): Parameters<typeof EntitlementRow>[0] => ({
    name: row.accountId === null ? 'All accounts, now and later' : row.accountLabel,
    held: heldOn(row),
    changeable: changeableOn(row),
    onChange: (ticked) => set([row], ticked),
  });

  return (
    <div className="space-y-3">
      <ul className="overflow-clip rounded-lg border">
        {everywhere && <EntitlementRow {...propsOf(everywhere)} startsOpen />}
      </ul>
      {accounts.length > FEW_ACCOUNTS && (
        <Field label="Find an account" hint={`${countOf(shown.length, 'account')} shown`}>
          <Input
            type="search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        </Field>
      )}
      {shown.length > 0 && (
        <ul aria-label="Accounts" className="relative max-h-96 divide-y overflow-y-auto rounded-lg border">
          {shown.map((row) => (
            <EntitlementRow key={row.accountId} {...propsOf(row)}>
              {shown.length > 1 && (
                <Button size="sm" onClick={() => set(shown, heldOn(row))}>
                  Use for the {countOf(shown.length, 'account')} shown
                </Button>
              )}
            </EntitlementRow>
          ))}
        </ul>
      )}
      <p className="text-sm text-muted">
        A dimmed box is set for all accounts, or is a right that you do not hold yourself.
      </p>
    </div>
  );
}
