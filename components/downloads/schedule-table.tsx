'use client';

import type { ReactNode } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import { StatusBadge } from '@/components/ui/status-badge';
import type { Tone } from '@/components/ui/tone';
import { formatPeriod } from '@/lib/core/dates';
import { FILE_FORMATS } from '@/lib/formats/tabular/file-formats';
import type { ScheduleView } from '@/lib/schedules/schedule-view';
import { FREQUENCY_LABELS } from '@/lib/schedules/vocabulary';
import { ScheduleActions } from './schedule-actions';

const STATES: Record<ScheduleView['state'], [Tone, string]> = {
  active: ['success', 'Running'],
  paused: ['neutral', 'Paused'],
  stopped: ['danger', 'Stopped'],
};

function describeSubject({ subject, accountLabel }: ScheduleView): string {
  const kind =
    subject.kind === 'report'
      ? `Report as ${FILE_FORMATS[subject.format].label}`
      : { export: 'Export', extract: 'Paid items extract' }[subject.kind];
  return `${kind} · ${accountLabel ?? 'All accounts'}`;
}

const COLUMNS: Column<ScheduleView>[] = [
  {
    id: 'name',
    header: 'Schedule',
    width: 'grow',
    cell: (schedule) => (
      <>
        {schedule.name}
        <ClientName of={{ clientName: schedule.clientName ?? "The bank's own" }} />
        <span className="block text-xs font-normal text-muted">
          {schedule.stopReason ?? describeSubject(schedule)}
        </span>
      </>
    ),
  },
  { id: 'frequency', header: 'How often', cell: ({ frequency }) => FREQUENCY_LABELS[frequency] },
  {
    id: 'next',
    header: 'Next file',
    cell: ({ state, next }) =>
      state === 'active' ? (
        <>
          <DateText date={next.dueDate} />
          <span className="block text-xs text-muted">For {formatPeriod(next)}</span>
        </>
      ) : (
        <Blank />
      ),
  },
  { id: 'owner', header: 'Runs as', cell: ({ ownerName }) => ownerName },
  {
    id: 'status',
    header: 'Status',
    phone: 'figure',
    cell: ({ state }) => <StatusBadge tone={STATES[state][0]}>{STATES[state][1]}</StatusBadge>,
  },
];

const WITH_ACTIONS: Column<ScheduleView>[] = [
  ...COLUMNS,
  {
    id: 'actions',
    header: 'Actions',
    hideHeader: true,
    align: 'right',
    cell: (schedule) => <ScheduleActions {...schedule} />,
  },
];

export function ScheduleTable({
  mayOrder,
  ...list
}: ListProps<ScheduleView> & { mayOrder: boolean }): ReactNode {
  return (
    <DataTable {...list} caption="Schedules" noun="schedule" columns={mayOrder ? WITH_ACTIONS : COLUMNS} />
  );
}
