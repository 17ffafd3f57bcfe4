'use client';

import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useToast } from '@/components/ui/toaster';
import type { ApiResult } from './call-api';
import { messageBeyond, useChange } from './use-change';

interface ChangeDialogProps<Answer> {
  title: string;
  description?: ReactNode;
  /** Says what will happen: "Void 3 checks, $1,481.59". */
  confirmLabel: string;
  variant?: 'primary' | 'danger';
  wide?: boolean;
  /** The fields among the children, which show their own errors. */
  fieldNames?: readonly string[];
  call: (values: FormData) => Promise<ApiResult<Answer>>;
  /** What the toast says afterwards. */
  done: string | ((answer: Answer) => string);
  onDone?: (answer: Answer) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A dialog, open for as long as it is rendered, that makes one change through the API. */
export function ChangeDialog<Answer>({
  fieldNames = [],
  call,
  done,
  onDone,
  onClose,
  ...dialog
}: ChangeDialogProps<Answer>): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  return (
    <ConfirmDialog
      {...dialog}
      open
      onOpenChange={onClose}
      pending={pending}
      error={messageBeyond(fieldNames, failure)}
      fieldErrors={failure?.fields}
      onConfirm={(values) =>
        make(
          () => call(values),
          (answer) => {
            toast(typeof done === 'string' ? done : done(answer));
            onClose();
            onDone?.(answer);
          },
        )
      }
    />
  );
}
