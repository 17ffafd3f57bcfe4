'use client';

import { useEffect, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import type { ExceptionContext } from '@/lib/exceptions/get-context';

/** Loads what helps to decide an exception. The list may be minutes old, so this also brings a colleague's decision. */
export function useExceptionContext(
  listed: ExceptionView,
): Partial<ExceptionContext> & { exception: ExceptionView } {
  const { id, version } = listed;
  const [context, setContext] = useState<ExceptionContext | null>(null);

  useEffect(() => {
    let wanted = true;
    function load(): void {
      void callApi<ExceptionContext>('GET', `/exceptions/${id}/context`).then(({ answer }) => {
        if (wanted && answer) setContext(answer);
      });
    }
    load();
    window.addEventListener('focus', load);
    return () => {
      wanted = false;
      window.removeEventListener('focus', load);
    };
  }, [id, version]);

  return context?.exception.id === id && context.exception.version >= version
    ? context
    : { exception: listed };
}
