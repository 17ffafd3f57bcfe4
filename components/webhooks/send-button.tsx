'use client';

import { type ReactNode, useEffect } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toaster';

/** Queues deliveries, which needs no confirmation: a receiver must expect any event twice. */
export function SendButton({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  useEffect(() => {
    if (failure) toast(failure.message);
  }, [failure, toast]);

  return (
    <Button
      pending={pending}
      onClick={() =>
        make(
          () => callApi('POST', path),
          () => toast('Queued for sending.'),
        )
      }
    >
      {children}
    </Button>
  );
}
