'use client';

import { type ReactNode, useMemo } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Instant } from '@/components/ui/instant';
import { formatClockTime } from '@/lib/core/format-clock-time';
import type { ExpectationView } from '@/lib/file-expectations/expectation-view';
import type { ExpectationChoices } from '@/lib/file-expectations/list-expectation-choices';
import { describeDays } from '@/lib/file-expectations/vocabulary';
import { ExpectationActions } from './expectation-actions';

const COLUMNS: Column<ExpectationView>[] = [
  {
    id: 'name',
    header: 'File',
    width: 'grow',
    cell: (expectation) => (
      <>
        {expectation.name}
        <ClientName of={expectation} />
        <span className="block text-xs font-normal text-muted">
          {expectation.accountLabel ?? 'Any account'} · {expectation.mappingName ?? 'Any mapping'}
        </span>
      </>
    ),
  },
  { id: 'days', header: 'Days', cell: ({ weekdays }) => describeDays(weekdays) },
  { id: 'dueTime', header: 'Due by', phone: 'figure', cell: ({ dueTime }) => formatClockTime(dueTime) },
  { id: 'next', header: 'Next due', cell: ({ nextDueAt }) => <Instant at={nextDueAt} /> },
  { id: 'missed', header: 'Last missed', cell: ({ lastMissedAt }) => <Instant at={lastMissedAt} /> },
];

function actionsColumn(choices: ExpectationChoices): Column<ExpectationView> {
  return {
    id: 'actions',
    header: 'Actions',
    hideHeader: true,
    align: 'right',
    cell: (expectation) => <ExpectationActions expectation={expectation} choices={choices} />,
  };
}

/** With `choices`, the rows are one client's and can be changed. */
export function ExpectationTable({
  choices,
  ...list
}: ListProps<ExpectationView> & { choices?: ExpectationChoices }): ReactNode {
  const columns = useMemo(() => (choices ? [...COLUMNS, actionsColumn(choices)] : COLUMNS), [choices]);
  return <DataTable {...list} caption="Expected files" noun="expected file" columns={columns} />;
}
