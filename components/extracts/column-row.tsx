import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { ExtractColumn } from '@/lib/formats/extract/definition';
import { FIELD_LABELS } from '@/lib/formats/extract/fields';
import { Pick } from './pick';

const PADDINGS = { spaces_after: 'Spaces after', spaces_before: 'Spaces before', zeros: 'Zeros before' };

interface ColumnRowProps {
  column: ExtractColumn;
  /** Counts from 1. */
  number: number;
  isLast: boolean;
  hasHeading: boolean;
  errorAt: (part: keyof ExtractColumn) => string | undefined;
  onChange: (changes: Partial<ExtractColumn>) => void;
  onMove: (step: 1 | -1) => void;
  onRemove: () => void;
}

export function ColumnRow({
  column,
  number,
  isLast,
  hasHeading,
  errorAt,
  onChange,
  onMove,
  onRemove,
}: ColumnRowProps): ReactNode {
  const { field, heading = '', text = '', width = '', padding } = column;
  return (
    <li className="px-4 py-3">
      <div
        role="group"
        aria-label={`Column ${number}`}
        className="flex flex-wrap items-start gap-x-3 gap-y-2"
      >
        <div className="grid grow basis-full grid-cols-2 items-start gap-3 md:basis-0 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">
          <Pick
            label={`Field ${number}`}
            labels={FIELD_LABELS}
            value={field}
            onChange={(chosen) => onChange({ field: chosen, text: undefined })}
          />
          {field === 'constant' && (
            <Field label="Text" error={errorAt('text')}>
              <Input value={text} onChange={({ target }) => onChange({ text: target.value || undefined })} />
            </Field>
          )}
          {hasHeading && (
            <Field label="Heading" error={errorAt('heading')}>
              <Input
                value={heading}
                placeholder={FIELD_LABELS[field]}
                onChange={({ target }) => onChange({ heading: target.value || undefined })}
              />
            </Field>
          )}
          <Field label="Width" error={errorAt('width')}>
            <Input
              inputMode="numeric"
              maxLength={4}
              value={width}
              onChange={({ target }) =>
                onChange({ width: Number(target.value.replace(/\D/g, '')) || undefined })
              }
            />
          </Field>
          <Pick
            label="Padding"
            labels={PADDINGS}
            value={padding}
            onChange={(chosen) => onChange({ padding: chosen })}
          />
        </div>
        <div className="ml-auto flex md:mt-6.5">
          <Button
            variant="ghost"
            icon={<ArrowUp />}
            aria-label="Move up"
            disabled={number === 1}
            onClick={() => onMove(-1)}
          />
          <Button
            variant="ghost"
            icon={<ArrowDown />}
            aria-label="Move down"
            disabled={isLast}
            onClick={() => onMove(1)}
          />
          <Button variant="ghost" icon={<X />} aria-label="Remove" onClick={onRemove} />
        </div>
      </div>
    </li>
  );
}
