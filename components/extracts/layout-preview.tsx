import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { isRefusal } from '@/lib/core/errors';
import type { ExtractDefinition } from '@/lib/formats/extract/definition';
import { headingLine, itemLines } from '@/lib/formats/extract/write-extract';
import { SAMPLE_ITEMS } from './sample-items';

function writeSample(definition: ExtractDefinition | undefined): { text: string } | { problem: string } {
  if (!definition) return { problem: 'Correct what is marked below to see the file.' };
  try {
    return { text: headingLine(definition) + itemLines(SAMPLE_ITEMS, definition) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problem: error.message };
  }
}

/** It uses the extract's own writer, so it cannot differ from the file. */
export function LayoutPreview({ definition }: { definition: ExtractDefinition | undefined }): ReactNode {
  const sample = writeSample(definition);
  return (
    <Card
      title="Preview"
      description="Two made-up checks, the second paid with no issue."
      className="top-2 z-10 lg:sticky"
    >
      {'text' in sample ? (
        <pre
          role="region"
          aria-label="Preview"
          tabIndex={0}
          className="overflow-x-auto rounded-md bg-sunken p-3 font-mono text-sm"
        >
          {sample.text}
        </pre>
      ) : (
        <Notice tone="warning">{sample.problem}</Notice>
      )}
    </Card>
  );
}
