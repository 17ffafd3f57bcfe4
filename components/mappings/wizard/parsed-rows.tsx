import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { FIELD_LABELS, fieldsOf } from '@/components/mappings/labels';
import { Blank } from '@/components/ui/blank';
import type { SampleReading } from '@/lib/drafts/preview-mapping';
import { PreviewFrame } from './preview-frame';
import type { WorkingMapping } from './working-mapping';

type Value = SampleReading['rows'][number]['fields'][string];

function ValueCell({ value }: { value: Value | undefined }): ReactNode {
  const raw = value?.raw.trim() ?? '';
  return (
    <td className={value?.error ? 'min-w-64 bg-danger-soft' : 'whitespace-nowrap'}>
      {value?.error ? (
        <p className="flex gap-1.5 text-danger">
          <CircleAlert className="mt-0.5 size-3.5" />
          {value.error}
        </p>
      ) : (
        <p className="max-w-64 truncate font-medium">{value?.parsed ?? <Blank />}</p>
      )}
      <p className="max-w-64 truncate font-mono text-xs text-muted">
        <span className="sr-only">In the file: </span>
        {raw}
      </p>
    </td>
  );
}

/** Each value as it was understood, over its text in the file. */
export function ParsedRows({
  reading,
  mapping,
}: {
  reading: SampleReading;
  mapping: WorkingMapping;
}): ReactNode {
  const names = fieldsOf(mapping).filter((name) => name === 'type' || mapping.fields[name]);
  return (
    <PreviewFrame
      label="The sample as it is read"
      headers={['Line', ...names.map((name) => FIELD_LABELS[name])]}
    >
      {reading.rows
        .filter(({ role }) => role !== 'header')
        .map(({ line, role, fields }) => (
          <tr key={line}>
            <td className="text-muted">{line}</td>
            {role === 'detail' ? (
              names.map((name) => <ValueCell key={name} value={fields[name]} />)
            ) : (
              <td colSpan={names.length} className="text-muted">
                {role === 'totals' ? 'The control totals' : 'Skipped: not a check'}
              </td>
            )}
          </tr>
        ))}
    </PreviewFrame>
  );
}
