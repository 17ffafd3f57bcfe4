import { useEffect, useEffectEvent, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { hrefWith } from '@/components/page/href-with';
import type { Detection } from '@/lib/formats/issue-file/detect/detection';

export interface Detecting {
  pending: boolean;
  /** Why the sample could not be looked at. */
  refusal: string | undefined;
}

/** Works out the layout of a draft, whenever one is given. */
export function useDetection(
  draftId: string | undefined,
  clientId: string | undefined,
  onDetected: (detection: Detection) => void,
): Detecting {
  const [refused, setRefused] = useState<{ draftId: string; message: string } | null>(null);
  const detected = useEffectEvent(onDetected);

  useEffect(() => {
    if (!draftId) return;
    let wanted = true;
    void callApi<Detection>('GET', hrefWith(`/drafts/${draftId}/detection`, { clientId }, {})).then(
      ({ answer, failure }) => {
        if (!wanted) return;
        if (failure) setRefused({ draftId, message: failure.message });
        else detected(answer);
      },
    );
    return () => {
      wanted = false;
    };
  }, [draftId, clientId]);

  const refusal = refused?.draftId === draftId ? refused?.message : undefined;
  return { pending: draftId !== undefined && refusal === undefined, refusal };
}
