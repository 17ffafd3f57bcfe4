'use client';

import { Undo2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button, ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';

/** `path` is the file's page, and its route in the API. */
export function BackOutButton({ path, label }: { path: string; label: string }): ReactNode {
  const router = useRouter();
  const { pending, failure, make } = useChange();

  function backOut(): void {
    make(
      () => callApi('POST', `${path}/back-out`),
      () => router.replace(path),
    );
  }

  return (
    <>
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      <div className="flex flex-wrap gap-2">
        <Button variant="danger" icon={<Undo2 />} pending={pending} onClick={backOut}>
          {label}
        </Button>
        <ButtonLink href={path}>Keep the file</ButtonLink>
      </div>
    </>
  );
}
