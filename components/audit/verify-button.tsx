'use client';

import { Download, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button, ButtonLink } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import type { Verification } from '@/lib/audit-log/verify-log';
import { countOf } from '@/lib/core/text';

function Result({ ok, chains, entryCount, heads }: Verification): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-4">
      {ok ? (
        <Notice tone="success" title="The log is intact">
          Checked {countOf(entryCount, 'entry', 'entries')} in {countOf(chains.length, 'chain')}.
        </Notice>
      ) : (
        <Notice tone="danger" title="The log has been tampered with">
          <ul>
            {chains.map(
              ({ name, owner, fault }) => fault && <li key={name}>{`${owner}: ${fault.message}`}</li>,
            )}
          </ul>
        </Notice>
      )}
      {heads !== '' && (
        <>
          <p className="text-muted">
            A chain’s head is a fingerprint of all its entries so far. Kept somewhere else, it would show up
            even a log that was rewritten whole.
          </p>
          <ButtonLink
            href={`data:text/plain;charset=utf-8,${encodeURIComponent(heads)}`}
            download="audit-heads.txt"
            icon={<Download />}
            className="justify-self-start"
          >
            Download the heads
          </ButtonLink>
        </>
      )}
    </div>
  );
}

export function VerifyButton(): ReactNode {
  const { pending, failure, make, forgetFailure } = useChange();
  const [result, setResult] = useState<Verification | null>(null);

  function close(): void {
    setResult(null);
    forgetFailure();
  }

  return (
    <>
      <Button
        icon={<ShieldCheck />}
        pending={pending}
        onClick={() => make(() => callApi<Verification>('POST', '/audit-verifications', {}), setResult)}
      >
        Verify
      </Button>
      <Dialog title="Verification" open={result !== null || failure !== null} onOpenChange={close}>
        {result && <Result {...result} />}
        {failure && <Notice tone="danger">{failure.message}</Notice>}
      </Dialog>
    </>
  );
}
