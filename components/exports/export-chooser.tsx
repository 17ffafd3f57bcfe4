'use client';

import { type ReactNode, useRef } from 'react';
import { Card } from '@/components/ui/card';
import { FormContext } from '@/components/ui/form-context';
import { filledIn } from '@/components/ui/form-values';
import type { ExportView } from '@/lib/exports/exports-for';
import { ExportRow } from './export-row';

interface ExportChooserProps {
  clientId: string;
  groups: readonly { title: string; formats: readonly ExportView[] }[];
  maySchedule: boolean;
  defaultValues: Record<string, string>;
  /** The fields for the account and the dates. */
  children: ReactNode;
}

/** A download takes the fields as they stand, so no file can be of other dates than those on screen. */
export function ExportChooser({
  clientId,
  groups,
  maySchedule,
  defaultValues,
  children,
}: ExportChooserProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const readFilter = (): Record<string, string | undefined> => ({
    clientId,
    ...filledIn(new FormData(form.current ?? undefined)),
  });

  return (
    <>
      <form
        ref={form}
        aria-label="Account and dates"
        autoComplete="off"
        onSubmit={(event) => event.preventDefault()}
        className="grid grid-cols-2 items-start gap-x-4 gap-y-3 rounded-lg border bg-surface p-4 md:grid-cols-4"
      >
        <FormContext value={{ defaultValues }}>{children}</FormContext>
      </form>
      {groups.map(({ title, formats }) => (
        <Card key={title} flush title={title}>
          <ul className="divide-y">
            {formats.map((format) => (
              <ExportRow key={format.id} format={format} readFilter={readFilter} maySchedule={maySchedule} />
            ))}
          </ul>
        </Card>
      ))}
    </>
  );
}
