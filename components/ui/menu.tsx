'use client';

import { Ellipsis } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';

export type MenuItem = { label: string } & ({ onSelect: () => void } | { downloadHref: string });

const ITEM =
  'block cursor-pointer rounded-md px-3 py-1.5 -outline-offset-2 data-highlighted:bg-sunken pointer-coarse:py-2.5';

/** A row's less-used actions. An item that is `false` is left out. */
export function Menu({ label, items }: { label: string; items: readonly (MenuItem | false)[] }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button variant="ghost" size="sm" icon={<Ellipsis />} aria-label={label} className="-my-1" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={4}
          collisionPadding={16}
          className="z-40 min-w-44 animate-fade-in rounded-lg border bg-surface p-1 shadow-overlay outline-none"
        >
          {items.map(
            (item) =>
              item &&
              ('onSelect' in item ? (
                <DropdownMenu.Item key={item.label} onSelect={item.onSelect} className={ITEM}>
                  {item.label}
                </DropdownMenu.Item>
              ) : (
                <DropdownMenu.Item key={item.label} asChild className={ITEM}>
                  <a href={item.downloadHref} download>
                    {item.label}
                  </a>
                </DropdownMenu.Item>
              )),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
