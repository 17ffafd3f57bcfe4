'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import type { ClosureView } from '@/lib/clients/closing/closure-view';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';

interface ClosureProps {
  kind: 'client' | 'account';
  id: string;
  name: string;
}

const AFTER_REOPENING = {
  client: 'Its users and API keys work again. Its accounts stay closed until you reopen each one.',
  account:
    'Its items will be checked again. Checks written or paid while it was closed are not in its register, so have the client bring that up to date.',
};

function Consequences({ kind, closure }: { kind: ClosureProps['kind']; closure: ClosureView }): ReactNode {
  const { accountCount, outstandingCount, outstandingCents, waitingCount } = closure;
  const outstanding = `${countOf(outstandingCount, 'check')} outstanding, ${formatDollars(outstandingCents)}`;
  return (
    <>
      <Notice tone="warning" title={outstandingCount > 0 ? outstanding : 'No checks outstanding'}>
        Checks and ACH entries presented from now on will no longer be checked.
      </Notice>
      <ul className="list-disc space-y-1 pl-5">
        {kind === 'client' && accountCount > 0 && (
          <li>{countOf(accountCount, 'open account')} will close with it.</li>
        )}
        {waitingCount > 0 && (
          <li>
            {countOf(waitingCount, 'request')} for approval will lapse, and a file that waits will be rejected
            whole.
          </li>
        )}
        <li>Its history is kept, and it can be reopened.</li>
        {kind === 'client' && <li>Its users can no longer sign in, and its API keys stop working.</li>}
      </ul>
    </>
  );
}

export function CloseButton({ kind, id, name }: ClosureProps): ReactNode {
  const [preview, setPreview] = useState<ApiResult<ClosureView> | 'loading' | null>(null);
  const path = `/${kind}s/${id}/closure`;
  const { answer, failure } = preview === 'loading' || preview === null ? {} : preview;
  const obstacle = failure?.message ?? answer?.obstacle;

  async function open(): Promise<void> {
    setPreview('loading');
    setPreview(await callApi<ClosureView>('GET', path));
  }

  return (
    <>
      <Button pending={preview === 'loading'} onClick={() => void open()}>
        Close the {kind}
      </Button>
      {obstacle && (
        <Dialog
          open
          onOpenChange={() => setPreview(null)}
          title={`${name} cannot be closed yet`}
          description={obstacle}
        />
      )}
      {answer && !obstacle && (
        <ChangeDialog
          title={`Close ${name}?`}
          confirmLabel={`Close the ${kind}`}
          variant="danger"
          call={() => callApi('POST', path)}
          done={`The ${kind} was closed.`}
          onClose={() => setPreview(null)}
        >
          <Consequences kind={kind} closure={answer} />
        </ChangeDialog>
      )}
    </>
  );
}

export function ReopenButton({ kind, id, name }: ClosureProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Reopen the {kind}</Button>
      {open && (
        <ChangeDialog
          title={`Reopen ${name}?`}
          description={AFTER_REOPENING[kind]}
          confirmLabel={`Reopen the ${kind}`}
          call={() => callApi('DELETE', `/${kind}s/${id}/closure`)}
          done={`The ${kind} was reopened.`}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
