'use client';

import { clsx } from 'clsx';
import { FileText, Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useId, useState } from 'react';
import { describedBy, FieldMessages } from './field-messages';
import { formatFileSize } from './format-file-size';

interface FileDropProps {
  label: string;
  file: Pick<File, 'name' | 'size'> | null;
  onChange: (file: File) => void;
  accept?: string;
  hint?: ReactNode;
  error?: string;
  disabled?: boolean;
}

export function FileDrop({
  label,
  file,
  onChange,
  accept,
  hint,
  error,
  disabled = false,
}: FileDropProps): ReactNode {
  const controlId = useId();
  const [dragging, setDragging] = useState(false);
  const [droppedSeveral, setDroppedSeveral] = useState(false);
  const messages = { controlId, hint, error: droppedSeveral ? 'Drop one file at a time.' : error };
  const Icon = file ? FileText : Upload;

  function choose(files: FileList | null): void {
    const [first, ...others] = files ?? [];
    // Taking only the first would let someone believe that the rest were sent too.
    setDroppedSeveral(others.length > 0);
    if (first && others.length === 0) onChange(first);
  }

  function dragOver(event: DragEvent): void {
    event.preventDefault();
    setDragging(!disabled);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    setDragging(false);
    if (!disabled) choose(event.dataTransfer.files);
  }

  return (
    <div>
      <label htmlFor={controlId} className="mb-1.5 block text-sm font-medium">
        {label}
      </label>
      <div
        onDragOver={dragOver}
        onDragLeave={() => {
          setDragging(false);
        }}
        onDrop={drop}
        className={clsx(
          'relative flex min-h-40 flex-col items-center justify-center rounded-lg border p-5 text-center outline-accent transition-colors has-focus-visible:outline-2 has-disabled:opacity-55 has-aria-invalid:border-danger',
          !file && 'border-dashed',
          dragging
            ? 'border-accent bg-accent-soft'
            : 'border-control bg-canvas has-[:enabled:hover]:bg-sunken',
        )}
      >
        <input
          id={controlId}
          type="file"
          title=""
          accept={accept}
          disabled={disabled}
          aria-describedby={clsx(`${controlId}-choice`, describedBy(messages))}
          aria-invalid={messages.error ? true : undefined}
          onChange={({ target }) => {
            choose(target.files);
            // A corrected file is often saved under the same name, which would not count as a change.
            target.value = '';
          }}
          className="absolute inset-0 z-1 size-full opacity-0 file:cursor-[inherit] enabled:cursor-pointer"
        />
        <span className="mb-3 rounded-full bg-accent-soft p-2.5 text-accent">
          <Icon className="size-5" />
        </span>
        <div id={`${controlId}-choice`} aria-live="polite">
          <p className="font-medium wrap-anywhere">{file ? file.name : 'Drop a file here'}</p>
          <p className="mt-0.5 text-sm text-muted">
            {file ? `${formatFileSize(file.size)} · ` : 'or '}
            <span className="font-medium text-accent">{file ? 'Choose another' : 'browse for one'}</span>
          </p>
        </div>
      </div>
      <FieldMessages {...messages} />
    </div>
  );
}
