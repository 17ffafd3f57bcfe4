'use client';

import type { ReactNode } from 'react';
import { UploadProgress } from '@/components/files/upload-progress';
import type { Draft } from '@/components/files/use-draft';
import { FileDrop } from '@/components/ui/file-drop';
import { Notice } from '@/components/ui/notice';
import { ProgressBar } from '@/components/ui/progress-bar';
import { X12_LAYOUT } from '@/lib/formats/issue-file/layouts/x12';
import type { Detecting } from './use-detection';

export function SampleStep({ sample, detecting }: { sample: Draft; detecting: Detecting }): ReactNode {
  return (
    <>
      <FileDrop
        label="Sample file"
        hint="A real file, as your accounting system writes it: CSV, text or Excel, with a void in it if you have one. None of its checks is loaded."
        file={sample.file}
        error={sample.error ?? detecting.refusal}
        onChange={(file) => void sample.send(file)}
      />
      <UploadProgress {...sample} />
      {sample.draft?.layout && (
        <Notice title="This is an EDI file, which needs no mapping">
          Submit it as it is. The built-in layout “{X12_LAYOUT.name}” reads it.
        </Notice>
      )}
      {detecting.pending && <ProgressBar label="Working out the layout" />}
    </>
  );
}
