'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition } from 'react';
import type { ApiFailure, ApiResult } from './call-api';

export interface Change {
  /** True until the page has been drawn again with the change in it. */
  pending: boolean;
  failure: ApiFailure | null;
  make: <Answer>(call: () => Promise<ApiResult<Answer>>, onDone?: (answer: Answer) => void) => void;
  forgetFailure: () => void;
}

/** Makes a change through the API and shows its effect. A refusal redraws the page too: it may be out of date. */
export function useChange(): Change {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<ApiFailure | null>(null);

  return {
    pending,
    failure,
    make(call, onDone) {
      startTransition(async () => {
        const result = await call();
        startTransition(() => {
          setFailure(result.failure ?? null);
          if (!result.failure) onDone?.(result.answer);
          // Without a session or a connection, redrawing would leave the page and lose what was typed.
          if (!['unauthenticated', 'unreachable', 'invalid'].includes(result.failure?.code ?? ''))
            router.refresh();
        });
      });
    },
    forgetFailure: () => setFailure(null),
  };
}

/** A failure that no field shows must be shown whole. */
export function messageBeyond(fieldNames: readonly string[], failure: ApiFailure | null): string | null {
  if (!failure) return null;
  const faulty = Object.keys(failure.fields);
  return faulty.length > 0 && faulty.every((name) => fieldNames.includes(name)) ? null : failure.message;
}
