'use client';

import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import type { InquiryView } from '@/lib/teller/list-inquiries';
import { describeReferral } from './referral-reasons';

function resultOf({ result, cashed, presentedAgain }: InquiryView): ReactNode {
  if (result === 'refer') return <StatusBadge tone="danger">Referred</StatusBadge>;
  if (presentedAgain) return <StatusBadge tone="warning">Cashed, then presented again</StatusBadge>;
  return <StatusBadge tone={cashed ? 'success' : 'neutral'}>{cashed ? 'Cashed' : 'Verified'}</StatusBadge>;
}

const COLUMNS: Column<InquiryView>[] = [
  { id: 'serial', header: 'Check', cell: (inquiry) => inquiry.serial },
  {
    id: 'account',
    header: 'Account',
    cell: ({ account, accountNickname }) => (
      <AccountName of={{ account, accountNickname: accountNickname ?? 'Not covered' }} />
    ),
  },
  {
    id: 'at',
    header: 'Asked',
    cell: ({ at, teller }) => (
      <>
        <Instant at={at} />
        <span className="block text-xs text-muted">{teller}</span>
      </>
    ),
  },
  { id: 'result', header: 'Result', cell: resultOf },
  {
    id: 'reasons',
    header: 'Reason',
    cell: ({ reasons }) => describeReferral(reasons) || <Blank />,
    width: 'fill',
  },
  {
    id: 'amount',
    header: 'Amount',
    cell: (inquiry) => <Amount cents={inquiry.amountCents} />,
    align: 'right',
    phone: 'figure',
  },
];

export function InquiryTable(list: ListProps<InquiryView>): ReactNode {
  return (
    <DataTable {...list} caption="Teller inquiries" noun="inquiry" pluralNoun="inquiries" columns={COLUMNS} />
  );
}
