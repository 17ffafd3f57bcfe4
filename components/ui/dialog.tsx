'use client';

import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { Button } from './button';

export interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  trigger?: ReactElement;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  wide?: boolean;
  children?: ReactNode;
}

/** Radix focuses the first radio button of a group, from which an arrow key would skip the chosen one. */
function focusChosenRadio(opening: Event): void {
  const first = opening.target instanceof Element && opening.target.querySelector('input, select, textarea');
  const chosen = first && first.closest('[role=radiogroup]')?.querySelector<HTMLElement>('input:checked');
  if (!chosen) return;
  opening.preventDefault();
  chosen.focus();
}

export function Dialog({
  title,
  description,
  trigger,
  open,
  onOpenChange,
  wide = false,
  children,
}: DialogProps): ReactNode {
  // Radix returns focus only to a trigger, and a dialog opened by a key or from a row has none.
  const opener = useRef<Element | null>(null);

  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 grid animate-fade-in grid-cols-1 items-end justify-items-center overflow-y-auto bg-scrim p-3 sm:items-center">
          <Primitive.Content
            {...(!description && { 'aria-describedby': undefined })}
            onOpenAutoFocus={(event) => {
              opener.current = document.activeElement;
              focusChosenRadio(event);
            }}
            onCloseAutoFocus={() => {
              if (opener.current instanceof HTMLElement) opener.current.focus();
            }}
            className={clsx(
              'relative w-full animate-rise rounded-xl border bg-surface p-5 shadow-overlay outline-none',
              wide ? 'max-w-3xl' : 'max-w-md',
            )}
          >
            <Primitive.Title className="pr-8 text-lg font-semibold wrap-anywhere">{title}</Primitive.Title>
            {description && (
              <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>
            )}
            {children && <div className="mt-4">{children}</div>}
            <Primitive.Close asChild>
              <Button
                variant="ghost"
                size="sm"
                icon={<X />}
                aria-label="Close"
                className="absolute top-4 right-4"
              />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

interface DialogActionsProps {
  pending?: boolean;
  children: ReactNode;
}

/** A dialog's row of buttons, led by Cancel. */
export function DialogActions({ pending = false, children }: DialogActionsProps): ReactNode {
  return (
    <div className="flex flex-col justify-end gap-2 pt-1 sm:flex-row">
      <Primitive.Close asChild>
        <Button disabled={pending}>Cancel</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}
