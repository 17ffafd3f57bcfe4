'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useRef, useState, useTransition } from 'react';
import { type ApiFailure, type ApiQuery, apiUrl } from '@/components/api/call-api';
import { ScheduleButton } from '@/components/downloads/schedule-button';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { Select } from '@/components/ui/select';
import type { ExportView } from '@/lib/exports/exports-for';
import { saveDownload } from './save-download';

interface ExportRowProps {
  format: ExportView;
  /** The account and dates as they stand when the button is pressed. */
  readFilter: () => ApiQuery;
  maySchedule: boolean;
}

export function ExportRow({
  format: { id, name, description, options },
  readFilter,
  maySchedule,
}: ExportRowProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<ApiFailure | null>(null);

  function download(values: FormData): void {
    setFailure(null);
    startTransition(async () => {
      setFailure(await saveDownload(apiUrl(`/exports/${id}`, { ...readFilter(), ...filledIn(values) })));
    });
  }

  return (
    <li className="flex flex-col gap-3 px-4 py-3">
      <form
        ref={form}
        aria-label={name}
        className="flex flex-wrap items-center gap-x-3 gap-y-2"
        onSubmit={(event) => {
          event.preventDefault();
          download(new FormData(event.currentTarget));
        }}
      >
        <div className="min-w-0 grow basis-72">
          <h3 className="font-medium">{name}</h3>
          <p className="text-sm text-muted">{description}</p>
        </div>
        {options.map(
          (option) =>
            option.choices.length > 0 && (
              <Field key={option.name} name={option.name} label={option.label} hideLabel className="w-48">
                <Select>
                  {option.choices.map(({ value, label }) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </Select>
              </Field>
            ),
        )}
        <Button type="submit" icon={<Download />} pending={pending}>
          Download<span className="sr-only"> {name}</span>
        </Button>
        {maySchedule && (
          <ScheduleButton
            iconOnly
            title={name}
            subject={{ kind: 'export', id }}
            query={() => ({ ...readFilter(), ...filledIn(new FormData(form.current ?? undefined)) })}
          />
        )}
      </form>
      {failure && (
        <Notice tone="danger" title="No file was made">
          {Object.values(failure.fields)[0] ?? failure.message}
        </Notice>
      )}
    </li>
  );
}
