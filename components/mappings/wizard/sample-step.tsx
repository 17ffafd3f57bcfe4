'use client';

import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { UploadProgress } from '@/components/files/upload-progress';
import type { Draft } from '@/components/files/use-draft';
import { FileDrop } from '@/components/ui/file-drop';
import { Notice } from '@/components/ui/notice';
import { ProgressBar } from '@/components/ui/progress-bar';
import type { Detection } from '@/lib/formats/issue-file/detect/detection';
import { X12_LAYOUT } from '@/lib/formats/issue-file/layouts/x12';

interface SampleStepProps {
  sample: Draft;
  clientId: string | undefined;
  /** False once the sample has been looked at, and for a mapping that exists already. */
  detect: boolean;
  onDetected: (detection: Detection) => void;
}

export function SampleStep({ sample, clientId, detect, onDetected }: SampleStepProps): ReactNode {
  const [refusal, setRefusal] = useState<{ draftId: string; message: string } | null>(null);
  const namesItsLayout = Boolean(sample.draft?.layout);
  const draftId = detect && !namesItsLayout ? sample.draft?.id : undefined;
  const detected = useEffectEvent(onDetected);

  useEffect(() => {
    if (!draftId) return;
    let wanted = true;
    void callApi<Detection>(
      'GET',
      `/drafts/${draftId}/detection${clientId ? `?clientId=${clientId}` : ''}`,
    ).then(({ answer, failure }) => {
      if (!wanted) return;
      if (failure) setRefusal({ draftId, message: failure.message });
      else detected(answer);
    });
    return () => {
      wanted = false;
    };
  }, [draftId, clientId]);

  const refused = refusal?.draftId === draftId ? refusal?.message : undefined;
  return (
    <>
      <FileDrop
        label="Sample file"
        hint="A real file, as your accounting system writes it: CSV, text or Excel, with a void in it if you have one. None of its checks is loaded."
        file={sample.file}
        error={sample.error ?? refused}
        onChange={(file) => void sample.send(file)}
      />
      <UploadProgress {...sample} />
      {namesItsLayout && (
        <Notice title="This is an EDI file, which needs no mapping">
          Submit it as it is. The built-in layout “{X12_LAYOUT.name}” reads it.
        </Notice>
      )}
      {draftId && !refused && <ProgressBar label="Working out the layout" />}
    </>
  );
}
