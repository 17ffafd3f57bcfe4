'use client';

import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import type { KeptCheckView } from '@/lib/issues/back-out/back-out-view';

const REASONS: Record<KeptCheckView['reason'], string> = {
  presented: 'It has been presented',
  changed: 'It was changed after this file',
};

const COLUMNS: Column<KeptCheckView>[] = [
  { id: 'serial', header: 'Check', cell: (check) => check.serial },
  { id: 'reason', header: 'Why', cell: (check) => REASONS[check.reason], width: 'grow', phone: 'subtitle' },
  ACCOUNT_COLUMN,
  {
    id: 'amount',
    header: 'Amount',
    cell: (check) => <Amount cents={check.amountCents} />,
    align: 'right',
    phone: 'figure',
  },
];

export function KeptCheckTable(list: ListProps<KeptCheckView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Checks that stay as they are"
      noun="check"
      parameterPrefix="kept"
      columns={COLUMNS}
      rowHref={({ id }) => `/checks/${id}`}
    />
  );
}
