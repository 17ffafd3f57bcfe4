'use client';

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/select';
import type { Location, Span } from '@/lib/formats/table/structure';
import { Count } from './controls';
import { useEditor } from './editor';
import { columnAt, type SampleColumn } from './sample-columns';

interface LocationPickerProps {
  label: string;
  at: Location | undefined;
  onChange: (at: Location | undefined) => void;
  /** Says what it means to choose no place. */
  nowhere: string;
  error?: string;
}

function SpanPicker({ label, at, onChange, nowhere, error }: LocationPickerProps): ReactNode {
  const span = at && 'start' in at ? at : { start: 0, end: 0 };
  const move = (next: Span): void => onChange(next.start === 0 && next.end === 0 ? undefined : next);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div className="grid grid-cols-2 gap-2">
        <Count
          label="Start"
          hideLabel
          placeholder="Start"
          value={span.start}
          onChange={(start) => move({ ...span, start })}
        />
        <Count
          label="End"
          hideLabel
          placeholder="End"
          value={span.end}
          onChange={(end) => move({ ...span, end })}
        />
      </div>
      {error ? (
        <p role="alert" className="mt-1.5 text-sm text-danger">
          {error}
        </p>
      ) : (
        !at && <p className="mt-1.5 text-sm text-muted">{nowhere}</p>
      )}
    </fieldset>
  );
}

function describe({ number, name, example }: SampleColumn): string {
  return `${name ?? `Column ${number}`}${example === null ? '' : ` – ${example.slice(0, 30)}`}`;
}

const ELSEWHERE = 'elsewhere';

function ColumnPicker({ label, at, onChange, nowhere, error }: LocationPickerProps): ReactNode {
  const { columns } = useEditor();
  const chosen = columnAt(columns, at);
  return (
    <Field label={label} error={error}>
      <Select
        value={chosen?.number ?? (at ? ELSEWHERE : '')}
        onChange={({ target }) => onChange(columns.find(({ number }) => String(number) === target.value)?.at)}
      >
        <option value="">{nowhere}</option>
        {at && !chosen && !('start' in at) && (
          <option value={ELSEWHERE}>{'header' in at ? at.header : `Column ${at.column}`}</option>
        )}
        {columns.map((column) => (
          <option key={column.number} value={column.number}>
            {describe(column)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** A place in a row: a column, or in a fixed-width file a start and an end. */
export function LocationPicker(props: LocationPickerProps): ReactNode {
  return useEditor().mapping.fileType === 'fixed' ? <SpanPicker {...props} /> : <ColumnPicker {...props} />;
}
