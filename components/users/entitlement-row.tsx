'use client';

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { ALL_PERMISSIONS } from '@/lib/access/roles';
import type { Permission } from '@/lib/db/generated/enums';
import { describePermissions, PERMISSION_LABELS } from '@/lib/users/vocabulary';

interface EntitlementRowProps {
  name: string;
  held: readonly Permission[];
  /** Those that can be ticked and cleared here. */
  changeable: readonly Permission[];
  startsOpen?: boolean;
  /** Receives the changeable permissions that are now ticked. */
  onChange: (ticked: readonly Permission[]) => void;
  /** More buttons for the open row. */
  children?: ReactNode;
}

/** Folded, a row is one stop for the keyboard and one line of words, however many accounts there are. */
export function EntitlementRow({
  name,
  held,
  changeable,
  startsOpen = false,
  onChange,
  children,
}: EntitlementRowProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const tick = (permission: Permission, on: boolean): void =>
    onChange(changeable.filter((one) => (one === permission ? on : held.includes(one))));

  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex w-full items-start gap-2 px-3 py-2.5 text-left -outline-offset-2 hover:bg-sunken"
      >
        <ChevronRight className={clsx('mt-0.5 text-muted transition-transform', open && 'rotate-90')} />
        <span className="flex min-w-0 grow flex-wrap items-baseline justify-between gap-x-4">
          <span className="font-medium wrap-anywhere">{name}</span>{' '}
          <span className="text-sm text-muted">{describePermissions(held)}</span>
        </span>
      </button>
      {open && (
        <div role="group" aria-label={name} className="space-y-2 px-3 pb-3 sm:pl-9">
          <div className="grid grid-cols-2 gap-x-2 gap-y-1 sm:grid-cols-4">
            {ALL_PERMISSIONS.map((permission) => (
              <Checkbox
                key={permission}
                label={PERMISSION_LABELS[permission]}
                checked={held.includes(permission)}
                disabled={!changeable.includes(permission)}
                onChange={({ target }) => tick(permission, target.checked)}
              />
            ))}
          </div>
          {changeable.length > 0 && (
            <div className="flex flex-wrap gap-2">
              <Button size="sm" onClick={() => onChange(changeable)}>
                Select all
              </Button>
              <Button size="sm" onClick={() => onChange([])}>
                Clear
              </Button>
              {children}
            </div>
          )}
        </div>
      )}
    </li>
  );
}
