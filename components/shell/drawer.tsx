'use client';

import { Menu, X } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';

/** It stays open until the chosen page has come, since its link is what shows the loading bar. */
export function Drawer({ children }: { children: ReactNode }): ReactNode {
  const pathname = usePathname();
  const [open, setOpen] = useState(false);
  const [shownPathname, setShownPathname] = useState(pathname);
  if (pathname !== shownPathname) {
    setShownPathname(pathname);
    setOpen(false);
  }

  function closeOnLinkToHere({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest('a')?.pathname === pathname) setOpen(false);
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
          onClick={closeOnLinkToHere}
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
