'use client';

import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import { StatusBadge } from '@/components/ui/status-badge';
import { formatCount } from '@/lib/core/text';
import { ROW_TYPE_LABELS, SKIP_REASON_LABELS } from '@/lib/issues/issue-file-status';
import type { IssueRowView } from '@/lib/issues/list-issue-rows';

const COLUMNS: Column<IssueRowView>[] = [
  {
    id: 'line',
    header: 'Line',
    cell: (row) => <span className="text-muted">{formatCount(row.line)}</span>,
    phone: 'detail',
  },
  { id: 'serial', header: 'Check', cell: (row) => row.serial, phone: 'title' },
  { id: 'payee', header: 'Payee', cell: (row) => row.payee ?? <Blank />, width: 'grow', phone: 'subtitle' },
  { id: 'account', header: 'Account', cell: (row) => <AccountName of={row} /> },
  { id: 'issued', header: 'Issued', cell: (row) => <DateText date={row.issueDate} /> },
  { id: 'type', header: 'Type', cell: (row) => ROW_TYPE_LABELS[row.type] },
  {
    id: 'result',
    header: 'Result',
    cell: ({ skipReason }) =>
      skipReason ? (
        <StatusBadge tone="warning">Skipped: {SKIP_REASON_LABELS[skipReason]}</StatusBadge>
      ) : (
        'Accepted'
      ),
  },
  {
    id: 'amount',
    header: 'Amount',
    cell: (row) => <Amount cents={row.amountCents} />,
    align: 'right',
    phone: 'figure',
  },
];

const WITHOUT_RESULT = COLUMNS.filter(({ id }) => id !== 'result');

interface IssueRowTableProps extends ListProps<IssueRowView> {
  /** False for a file that waits for approval, or was refused it: its rows have no result. */
  applied?: boolean;
}

export function IssueRowTable({ data, applied = true, ...list }: IssueRowTableProps): ReactNode {
  const rows = data.map((row) => ({ ...row, id: String(row.position) }));
  return (
    <DataTable {...list} data={rows} caption="Rows" noun="row" columns={applied ? COLUMNS : WITHOUT_RESULT} />
  );
}
