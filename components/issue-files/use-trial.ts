'use client';

import { useEffect, useState } from 'react';
import { type ApiFailure, callApi } from '@/components/api/call-api';
import type { DraftView } from '@/lib/drafts/draft-view';
import type { DraftSubmission } from '@/lib/drafts/submit-draft';

const [TYPING_PAUSE_MILLISECONDS, POLL_MILLISECONDS] = [400, 250];

export interface Trial {
  /** Of the submission as it now stands, and never of an earlier one. */
  draft?: DraftView;
  failure?: ApiFailure;
}

/** Tries the draft whenever it or its options change, and follows the trial to its result. */
export function useTrial(draftId: string | undefined, submission: DraftSubmission | null): Trial {
  const request = draftId && submission ? JSON.stringify([draftId, submission]) : null;
  const [latest, setLatest] = useState<Trial & { request?: string }>({});

  useEffect(() => {
    if (!request) return;
    const [id, asked] = JSON.parse(request) as [string, object];
    let wanted = true;
    let timer = setTimeout(
      () => void follow('POST', `/drafts/${id}/trial`, asked),
      TYPING_PAUSE_MILLISECONDS,
    );

    async function follow(...call: Parameters<typeof callApi>): Promise<void> {
      const { answer, failure } = await callApi<DraftView>(...call);
      if (!wanted) return;
      setLatest({ request: request ?? undefined, draft: answer, failure });
      if (answer?.status === 'trying')
        timer = setTimeout(() => void follow('GET', `/drafts/${id}`), POLL_MILLISECONDS);
    }
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [request]);

  return latest.request === request ? latest : {};
}
