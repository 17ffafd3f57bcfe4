'use client';

import type { ReactNode } from 'react';
import type { FieldErrors } from '@/lib/core/errors';
import { Button } from './button';
import { Dialog, DialogActions, type DialogProps } from './dialog';
import { Form } from './form';
import { Notice } from './notice';

interface ConfirmDialogProps extends DialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
  /** Says what will happen: "Return 3 items, $13,481.59". */
  confirmLabel: string;
  variant?: 'primary' | 'danger';
  /** Receives the values of any fields among the children. The caller closes the dialog on success. */
  onConfirm: (values: FormData) => void | Promise<void>;
  pending?: boolean;
  error?: string | null;
  fieldErrors?: FieldErrors;
}

export function ConfirmDialog({
  onOpenChange,
  confirmLabel,
  variant = 'primary',
  onConfirm,
  pending = false,
  error,
  fieldErrors,
  children,
  ...dialog
}: ConfirmDialogProps): ReactNode {
  return (
    <Dialog
      {...dialog}
      onOpenChange={(open) => {
        // Closing now would look like cancelling a change that is already on its way.
        if (!pending) onOpenChange(open);
      }}
    >
      <Form action={onConfirm} errors={fieldErrors} className="grid grid-cols-1 gap-4">
        {children}
        {error && <Notice tone="danger">{error}</Notice>}
        <DialogActions pending={pending}>
          <Button type="submit" variant={variant} pending={pending}>
            {confirmLabel}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
