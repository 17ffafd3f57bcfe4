'use client';

import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import type { ApiResult } from './call-api';
import { messageBeyond, useChange } from './use-change';

export interface RequestDialogProps<Answer> {
  title: string;
  description?: ReactNode;
  /** Says what will happen: "Void 3 checks, $1,481.59". */
  confirmLabel: string;
  variant?: 'primary' | 'danger';
  wide?: boolean;
  /** The fields among the children, which show their own errors. */
  fieldNames?: readonly string[];
  call: (values: FormData) => Promise<ApiResult<Answer>>;
  onClose: () => void;
  children?: ReactNode;
}

/** A dialog, open for as long as it is rendered, that makes one change through the API. */
export function RequestDialog<Answer>({
  fieldNames = [],
  call,
  onAnswer,
  onClose,
  ...dialog
}: RequestDialogProps<Answer> & { onAnswer: (answer: Answer) => void }): ReactNode {
  const { pending, failure, make } = useChange();
  return (
    <ConfirmDialog
      {...dialog}
      open
      onOpenChange={onClose}
      pending={pending}
      error={messageBeyond(fieldNames, failure)}
      fieldErrors={failure?.fields}
      onConfirm={(values) => make(() => call(values), onAnswer)}
    />
  );
}
