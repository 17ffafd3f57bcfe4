'use client';

import { type ReactNode, useState } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { ApiQuery } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { useLateTally } from '@/components/data-table/use-late-tally';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { Card } from '@/components/ui/card';
import { DateText } from '@/components/ui/date-text';
import type { CheckView } from '@/lib/checks/check-view';
import { CheckStatusBadge } from './check-status-badge';
import { VoidSelection } from './void-selection';

const COLUMNS: Column<CheckView>[] = [
  { id: 'serial', header: 'Check', cell: (check) => check.serial, sortable: true },
  {
    id: 'payee',
    header: 'Payee',
    cell: (check) => check.payee ?? <Blank />,
    sortable: true,
    width: 'grow',
    phone: 'subtitle',
  },
  ACCOUNT_COLUMN,
  {
    id: 'issueDate',
    header: 'Issued',
    cell: (check) => <DateText date={check.issueDate} />,
    sortable: 'desc',
  },
  { id: 'paidDate', header: 'Paid', cell: (check) => <DateText date={check.paidDate} />, sortable: 'desc' },
  { id: 'status', header: 'Status', cell: (check) => <CheckStatusBadge status={check.status} /> },
  {
    id: 'amount',
    header: 'Amount',
    cell: (check) => <Amount cents={check.amountCents} />,
    align: 'right',
    sortable: 'desc',
    phone: 'figure',
  },
];

interface CheckTableProps extends ListProps<CheckView> {
  /** What was searched for, as the API takes it. */
  search: ApiQuery;
  /** The checks on this page that the person may void. Null for someone who may void none at all. */
  voidableIds: readonly string[] | null;
}

/** A selection lasts from page to page. A check that has moved on since it was chosen drops out of it. */
export function CheckTable({ search, voidableIds, ...list }: CheckTableProps): ReactNode {
  const tally = useLateTally('/checks', search, list);
  const [chosen, setChosen] = useState<readonly CheckView[]>([]);
  const known = new Map([...chosen, ...list.data].map((check) => [check.id, check]));
  const outstanding = (ids: readonly string[]): CheckView[] =>
    ids.flatMap((id) => known.get(id) ?? []).filter(({ status }) => status === 'issued');
  const selected = outstanding(chosen.map(({ id }) => id));

  return (
    <>
      <Card flush>
        <DataTable
          {...list}
          {...tally}
          caption="Checks"
          noun="check"
          columns={COLUMNS}
          rowHref={({ id }) => `/checks/${id}`}
          selection={
            voidableIds
              ? {
                  ids: selected.map(({ id }) => id),
                  onChange: (ids) => setChosen(outstanding(ids)),
                  label: ({ serial }) => `check ${serial}`,
                  isSelectable: ({ id }) => voidableIds.includes(id),
                }
              : undefined
          }
        />
      </Card>
      <VoidSelection checks={selected} onClear={() => setChosen([])} />
    </>
  );
}
