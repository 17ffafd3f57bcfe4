'use client';

import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { useToast } from '@/components/ui/toaster';

export function useMarkRead(
  path: string,
  body?: object,
): { pending: boolean; markRead: (then?: () => void) => void } {
  const { pending, make } = useChange();
  const toast = useToast();
  return {
    pending,
    markRead: (then) =>
      make(async () => {
        const result = await callApi('POST', path, body);
        if (result.failure) toast(result.failure.message, 'danger');
        then?.();
        return result;
      }),
  };
}
