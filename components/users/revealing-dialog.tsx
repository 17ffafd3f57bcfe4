'use client';

import { type ReactNode, useState } from 'react';
import type { ApiResult } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { Secret } from './secret';

export interface Revelation {
  title: string;
  description: string;
  secret?: { label: string; value: string };
}

interface RevealingDialogProps<Answer> {
  title: string;
  description?: string;
  confirmLabel: string;
  wide?: boolean;
  /** The fields among the children, which show their own errors. */
  fieldNames?: readonly string[];
  call: (values: FormData) => Promise<ApiResult<Answer>>;
  reveal: (answer: Answer) => Revelation;
  /** Called once the answer has been read and put away. */
  onDone?: (answer: Answer) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Like `ChangeDialog`, for a change whose answer can be seen only once, and so is no matter for a toast. */
export function RevealingDialog<Answer>({
  fieldNames = [],
  call,
  reveal,
  onDone,
  onClose,
  ...dialog
}: RevealingDialogProps<Answer>): ReactNode {
  const { pending, failure, make } = useChange();
  const [answer, setAnswer] = useState<Answer>();

  if (answer === undefined) {
    return (
      <ConfirmDialog
        {...dialog}
        open
        onOpenChange={onClose}
        pending={pending}
        error={messageBeyond(fieldNames, failure)}
        fieldErrors={failure?.fields}
        onConfirm={(values) => make(() => call(values), setAnswer)}
      />
    );
  }

  const { secret, ...words } = reveal(answer);
  const finish = (): void => {
    onClose();
    onDone?.(answer);
  };
  return (
    <Dialog {...words} open onOpenChange={finish}>
      <div className="grid grid-cols-1 gap-4">
        {secret && <Secret {...secret} />}
        <Button variant="primary" onClick={finish} className="sm:justify-self-end">
          Done
        </Button>
      </div>
    </Dialog>
  );
}
