'use client';

import type { ReactNode } from 'react';
import {
  AMOUNT_FORMAT_LABELS,
  FIELD_LABELS,
  fieldsOf,
  isAskedAtUpload,
  FILE_TYPE_LABELS,
} from '@/components/mappings/labels';
import { DescriptionList } from '@/components/ui/description-list';
import { Notice } from '@/components/ui/notice';
import type { Detection } from '@/lib/formats/issue-file/detect/detection';
import type { Location } from '@/lib/formats/table/structure';
import { useEditor } from './editor';

function describePlace(at: Location): string {
  if ('start' in at) return at.start === at.end ? `Position ${at.start}` : `Positions ${at.start}–${at.end}`;
  return 'header' in at ? `“${at.header}”` : `Column ${at.column}`;
}

export function DetectionNotice({ detection }: { detection: Detection }): ReactNode {
  if (!detection.mapping) {
    return (
      <Notice tone="warning" title="The layout could not be worked out">
        {detection.questions[0]?.text} You can describe it yourself in the steps that follow.
      </Notice>
    );
  }
  return (
    <Notice
      tone={detection.confident ? 'success' : 'info'}
      title={detection.confident ? 'The layout was worked out' : 'Nearly there'}
    >
      {detection.confident
        ? 'Check the preview, then save.'
        : 'The file can be read in more than one way. Say which is right.'}{' '}
      Every guess can be changed in the earlier steps.
    </Notice>
  );
}

export function MappingSummary(): ReactNode {
  const { mapping } = useEditor();
  const { fields } = mapping;
  const places = fieldsOf(mapping).flatMap((name) => {
    const at = fields[name];
    const asked = isAskedAtUpload(name, mapping);
    return at || asked
      ? [{ label: FIELD_LABELS[name], value: at ? describePlace(at) : 'Asked at upload' }]
      : [];
  });
  return (
    <DescriptionList
      layout="grid"
      items={[
        { label: 'File type', value: FILE_TYPE_LABELS[mapping.fileType] },
        ...places,
        { label: 'Amounts', value: AMOUNT_FORMAT_LABELS[mapping.amountFormat] },
      ]}
    />
  );
}
