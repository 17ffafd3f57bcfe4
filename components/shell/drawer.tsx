'use client';

import { Menu, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';

export function Drawer({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);

  function closeOnLink({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest('a')) setOpen(false);
  }

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" icon={<Menu className="size-5" />} aria-label="Menu" />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 animate-fade-in bg-scrim" />
        <Dialog.Content
          aria-describedby={undefined}
          onClick={closeOnLink}
          className="fixed inset-y-0 left-0 z-40 flex w-76 max-w-[85vw] animate-slide-in flex-col border-r bg-surface shadow-overlay outline-none"
        >
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <Dialog.Close asChild>
            <Button variant="ghost" icon={<X />} aria-label="Close" className="absolute top-3.5 right-3" />
          </Dialog.Close>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
