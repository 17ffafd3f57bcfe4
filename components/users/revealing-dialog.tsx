'use client';

import { type ReactNode, useState } from 'react';
import { RequestDialog, type RequestDialogProps } from '@/components/api/request-dialog';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Secret } from './secret';

export interface Revelation {
  title: string;
  description: string;
  secret?: { label: string; value: string };
}

interface RevealingDialogProps<Answer> extends RequestDialogProps<Answer> {
  reveal: (answer: Answer) => Revelation;
  /** Called once the answer has been read and put away. */
  onDone?: (answer: Answer) => void;
}

/** A `RequestDialog` whose answer can be seen only once, and so is no matter for a toast. */
export function RevealingDialog<Answer>({
  reveal,
  onDone,
  ...dialog
}: RevealingDialogProps<Answer>): ReactNode {
  const [answer, setAnswer] = useState<Answer>();
  if (answer === undefined) return <RequestDialog {...dialog} onAnswer={setAnswer} />;

  const { secret, ...words } = reveal(answer);
  const finish = (): void => {
    dialog.onClose();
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
