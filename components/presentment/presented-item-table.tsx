'use client';

import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import type { PresentedItemView } from '@/lib/presentment/list-presented-items';
import { ITEM_RESULT_LABELS } from './item-results';

function resultOf({ result, exceptionId }: PresentedItemView): ReactNode {
  const label = ITEM_RESULT_LABELS[result];
  if (exceptionId) return <TextLink href={`/exceptions/${exceptionId}`}>{label}</TextLink>;
  return result === 'unknown_account' ? <StatusBadge tone="warning">{label}</StatusBadge> : label;
}

function nameOf({ kind, serial }: PresentedItemView): string {
  if (kind === 'check') return serial ?? 'No number';
  return serial === null ? 'ACH entry' : `${serial}, by ACH`;
}

const COLUMNS: Column<PresentedItemView>[] = [
  { id: 'serial', header: 'Item', cell: nameOf },
  {
    id: 'client',
    header: 'Client',
    cell: (item) => item.clientName ?? <Blank />,
    width: 'grow',
    phone: 'subtitle',
  },
  {
    id: 'account',
    header: 'Account',
    // An unknown account is shown whole, since the bank must look it up.
    cell: ({ account, accountNickname }) =>
      accountNickname ? <AccountName of={{ account, accountNickname }} /> : account,
  },
  { id: 'posted', header: 'Posted', cell: (item) => <DateText date={item.postedDate} /> },
  { id: 'reference', header: 'Reference', cell: (item) => item.reference ?? <Blank /> },
  { id: 'result', header: 'Result', cell: resultOf },
  {
    id: 'amount',
    header: 'Amount',
    cell: (item) => <Amount cents={item.amountCents} />,
    align: 'right',
    phone: 'figure',
  },
];

export function PresentedItemTable(list: ListProps<PresentedItemView>): ReactNode {
  return <DataTable {...list} caption="Presented items" columns={COLUMNS} />;
}
