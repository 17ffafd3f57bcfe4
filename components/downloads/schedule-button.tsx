'use client';

import { CalendarClock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ApiQuery, callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { formatDate } from '@/lib/core/dates';
import { isOwnFilter } from '@/lib/downloads/content';
import { FILE_FORMATS, TABLE_FORMATS } from '@/lib/formats/tabular/file-formats';
import type { ScheduleView } from '@/lib/schedules/schedule-view';
import { FREQUENCY_LABELS } from '@/lib/schedules/vocabulary';

const FORMAT_LABELS = Object.fromEntries(TABLE_FORMATS.map((format) => [format, FILE_FORMATS[format].label]));

interface ScheduleButtonProps {
  title: string;
  subject:
    { kind: 'report' | 'export'; id: string } | { kind: 'extract'; layoutId: string; onlyNew: boolean };
  /** The filters on screen, as the API takes them. Their dates are left out. */
  query: ApiQuery | (() => ApiQuery);
  coversOneDay?: boolean;
  iconOnly?: boolean;
}

function toRequest({ subject, query }: ScheduleButtonProps, values: FormData): object {
  const { format, ...schedule } = filledIn(values);
  const given = Object.entries(typeof query === 'function' ? query() : query).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)] as const],
  );
  const { clientId, account, accountId } = Object.fromEntries(given);
  const filters =
    subject.kind === 'extract' ? undefined : Object.fromEntries(given.filter(([name]) => isOwnFilter(name)));
  return { ...schedule, clientId, account, accountId, subject: { ...subject, format, filters } };
}

export function ScheduleButton(props: ScheduleButtonProps): ReactNode {
  const { title, subject, coversOneDay, iconOnly } = props;
  const [open, setOpen] = useState(false);
  const label = `Schedule ${title}`;
  return (
    // React passes the dialog's submit up through its portal, to any form that this button stands in.
    <div className="contents" onSubmit={(event) => event.stopPropagation()}>
      <Button
        icon={<CalendarClock />}
        aria-label={label}
        title={iconOnly ? label : undefined}
        onClick={() => setOpen(true)}
      >
        {iconOnly ? undefined : 'Schedule'}
      </Button>
      {open && (
        <ChangeDialog
          title={label}
          description="Each file takes the filters on screen and covers the period just ended. It appears in Downloads once that period's figures are complete."
          confirmLabel="Add the schedule"
          fieldNames={['name', 'frequency']}
          call={(values) => callApi<ScheduleView>('POST', '/schedules', toRequest(props, values))}
          done={({ next }) => `Scheduled. The first file is due on ${formatDate(next.dueDate)}.`}
          onClose={() => setOpen(false)}
        >
          <Field name="name" label="Name">
            <Input defaultValue={title} />
          </Field>
          <Field name="frequency" label="How often">
            <Select>
              <Options
                labels={coversOneDay ? { calendar_day: FREQUENCY_LABELS.calendar_day } : FREQUENCY_LABELS}
              />
            </Select>
          </Field>
          {subject.kind === 'report' && (
            <Field name="format" label="Format">
              <Select>
                <Options labels={FORMAT_LABELS} />
              </Select>
            </Field>
          )}
        </ChangeDialog>
      )}
    </div>
  );
}
