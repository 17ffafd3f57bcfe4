'use client';

import type { ReactNode } from 'react';
import { useToast } from '@/components/ui/toaster';
import { RequestDialog, type RequestDialogProps } from './request-dialog';

interface ChangeDialogProps<Answer> extends RequestDialogProps<Answer> {
  /** What the toast says afterwards. */
  done: string | ((answer: Answer) => string);
  onDone?: (answer: Answer) => void;
}

/** A `RequestDialog` that closes when its change is made, and says so in a toast. */
export function ChangeDialog<Answer>({ done, onDone, ...dialog }: ChangeDialogProps<Answer>): ReactNode {
  const toast = useToast();
  return (
    <RequestDialog
      {...dialog}
      onAnswer={(answer) => {
        toast(typeof done === 'string' ? done : done(answer));
        dialog.onClose();
        onDone?.(answer);
      }}
    />
  );
}
