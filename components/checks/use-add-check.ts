'use client';

import { useState, useTransition } from 'react';
import { type ApiFailure, callApi, refusedAt } from '@/components/api/call-api';
import { filledIn } from '@/components/ui/form-values';
import type { AddCheckInput } from '@/lib/checks/add-check';
import type { CheckOutcome } from '@/lib/checks/change-check';
import { fieldErrors } from '@/lib/core/inputs';
import { typedCheckSchema } from './typed-check';

interface Adding {
  pending: boolean;
  failure: ApiFailure | null;
  add: (values: FormData) => void;
}

/** Unlike `useChange`, it does not draw the page again: the next check can be typed as soon as this one is in. */
export function useAddCheck(onAdded: (input: AddCheckInput, outcome: CheckOutcome) => void): Adding {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<ApiFailure | null>(null);

  function add(values: FormData): void {
    const { data, error } = typedCheckSchema.safeParse(filledIn(values));
    if (error) {
      setFailure(refusedAt(fieldErrors(error)).failure);
      return;
    }
    startTransition(async () => {
      const result = await callApi<CheckOutcome>('POST', '/checks', data);
      setFailure(result.failure ?? null);
      if (!result.failure) onAdded(data, result.answer);
    });
  }
  return { pending, failure, add };
}
