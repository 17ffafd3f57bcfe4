'use client';

import { clsx } from 'clsx';
import { type PointerEvent, type ReactNode, useState } from 'react';
import { FIELD_LABELS, fieldsOf } from '@/components/mappings/labels';
import type { FieldName } from '@/lib/formats/issue-file/mapping';
import type { Span } from '@/lib/formats/table/structure';
import { Choose } from './controls';
import { useEditor } from './editor';
import { withField } from './working-mapping';

const [FIRST_LINES, LEAST_WIDTH, MOST_WIDTH] = [6, 40, 1000];

function place({ start, end }: Span): { left: string; width: string } {
  return { left: `${start - 1}ch`, width: `${end - start + 1}ch` };
}

/** Two lines of digits that number each position: the tens, and the units beneath. */
function scale(width: number): string {
  const tens = Array.from({ length: Math.floor(width / 10) }, (_, index) =>
    String((index + 1) * 10).padStart(10),
  );
  return `${tens.join('')}\n${'1234567890'.repeat(Math.ceil(width / 10)).slice(0, width)}`;
}

/** The sample's lines under a numbered scale. Dragging across them places a field; so does typing below. */
export function Ruler(): ReactNode {
  const { mapping, change, preview } = useEditor();
  const [field, setField] = useState<FieldName>('serial');
  const [drag, setDrag] = useState<{ from: number; to: number } | null>(null);
  if (!preview?.rows.length) return null;

  const shown = [...preview.rows.slice(0, FIRST_LINES), ...preview.lastRows.slice(-1)];
  const lines = [
    ...new Map(shown.map(({ line, cells }) => [line, (cells[0] ?? '').replace(/\p{Cc}/gu, '·')])).values(),
  ];
  const width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, ...lines.map((line) => line.length)));
  const dragged = drag && { start: Math.min(drag.from, drag.to), end: Math.max(drag.from, drag.to) };

  function positionOf({ clientX, currentTarget }: PointerEvent): number {
    const box = currentTarget.getBoundingClientRect();
    return Math.min(width, Math.max(1, Math.floor(((clientX - box.left) / box.width) * width) + 1));
  }

  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-end gap-x-4 gap-y-2">
        <Choose
          label="Field to place"
          className="w-56"
          labels={
            Object.fromEntries(
              fieldsOf(mapping).map((name) => [name, FIELD_LABELS[name]]),
            ) as typeof FIELD_LABELS
          }
          value={field}
          onChange={setField}
        />
        <p role="status" className="pb-2 text-sm text-muted">
          {dragged
            ? `Positions ${dragged.start} to ${dragged.end}`
            : 'Drag across its characters, or type its start and end below.'}
        </p>
      </div>
      <div
        role="region"
        aria-label="Character ruler"
        tabIndex={0}
        className="overflow-x-auto rounded-md border bg-canvas p-3"
      >
        <div
          data-ruler={width}
          style={{ width: `${width}ch` }}
          className="relative cursor-col-resize overflow-clip pb-6 font-mono leading-6 whitespace-pre select-none"
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag({ from: positionOf(event), to: positionOf(event) });
          }}
          onPointerMove={(event) => drag && setDrag({ ...drag, to: positionOf(event) })}
          onPointerCancel={() => setDrag(null)}
          onPointerUp={() => {
            if (dragged) change(withField(mapping, field, dragged));
            setDrag(null);
          }}
        >
          {fieldsOf(mapping).map((name) => {
            const at = name === field && dragged ? dragged : mapping.fields[name];
            if (!at || !('start' in at) || at.start < 1 || at.end < at.start) return null;
            return (
              <div
                key={name}
                style={place(at)}
                className={clsx(
                  'absolute inset-y-0 flex items-end rounded-xs ring-1 ring-inset',
                  name === field ? 'bg-accent/15 ring-accent' : 'bg-accent/5 ring-accent/35',
                )}
              >
                <span className="truncate px-0.5 font-sans text-xs leading-6 font-medium text-accent">
                  {FIELD_LABELS[name]}
                </span>
              </div>
            );
          })}
          {/* A finger drags on the scale, and scrolls on the lines. */}
          <div aria-hidden className="relative touch-none border-b leading-5 text-muted">
            {scale(width)}
          </div>
          <div className="relative">{lines.join('\n')}</div>
        </div>
      </div>
    </div>
  );
}
