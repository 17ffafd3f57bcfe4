'use client';

import { useEffect, useState } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import type { MappingPreview } from '@/lib/drafts/preview-mapping';

const TYPING_PAUSE_MILLISECONDS = 200;

export interface LivePreview {
  preview: MappingPreview | null;
  failure: string | null;
  /** True while what is shown is of an earlier mapping. */
  stale: boolean;
}

/** Reads the sample again, with the very reader that uploads use, whenever the mapping changes. */
export function usePreview(draftId: string | undefined, definition: object): LivePreview {
  const request = draftId && JSON.stringify([draftId, definition]);
  const [latest, setLatest] = useState<{ request: string; result: ApiResult<MappingPreview> } | null>(null);

  useEffect(() => {
    if (!request) return;
    const [id, asked] = JSON.parse(request) as [string, object];
    let wanted = true;
    const timer = setTimeout(() => {
      void callApi<MappingPreview>('POST', `/drafts/${id}/preview`, { definition: asked }).then((result) => {
        if (wanted) setLatest({ request, result });
      });
    }, TYPING_PAUSE_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [request]);

  return {
    preview: latest?.result.answer ?? null,
    failure: latest?.result.failure?.message ?? null,
    stale: request !== undefined && latest?.request !== request,
  };
}
