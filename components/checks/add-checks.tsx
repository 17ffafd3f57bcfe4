'use client';

import { type ReactNode, useState } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import type { Column } from '@/components/data-table/column';
import { DataTable } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { Card } from '@/components/ui/card';
import { DateText } from '@/components/ui/date-text';
import { StatusBadge } from '@/components/ui/status-badge';
import type { AddCheckInput } from '@/lib/checks/add-check';
import type { CheckOutcome } from '@/lib/checks/change-check';
import type { CheckView } from '@/lib/checks/check-view';
import { sumCents } from '@/lib/core/money';
import { AddCheckForm, type AddCheckFormProps } from './add-check-form';
import { CheckStatusBadge } from './check-status-badge';

interface Added extends Pick<
  CheckView,
  'id' | 'serial' | 'amountCents' | 'issueDate' | 'payee' | 'account' | 'accountNickname'
> {
  /** Null while it waits for approval. */
  status: CheckView['status'] | null;
}

const COLUMNS: Column<Added>[] = [
  { id: 'serial', header: 'Check', cell: (added) => added.serial },
  {
    id: 'payee',
    header: 'Payee',
    cell: (added) => added.payee ?? <Blank />,
    width: 'grow',
    phone: 'subtitle',
  },
  { id: 'account', header: 'Account', cell: (added) => <AccountName of={added} /> },
  { id: 'issued', header: 'Issued', cell: (added) => <DateText date={added.issueDate} /> },
  {
    id: 'status',
    header: 'Status',
    cell: ({ status }) =>
      status ? (
        <CheckStatusBadge status={status} />
      ) : (
        <StatusBadge tone="warning">Waiting for approval</StatusBadge>
      ),
  },
  {
    id: 'amount',
    header: 'Amount',
    cell: (added) => <Amount cents={added.amountCents} />,
    align: 'right',
    phone: 'figure',
  },
];

const hrefOf = ({ id, status }: Added): string => (status ? `/checks/${id}` : '/approvals');

/** The form, and beneath it all that has been entered since the page was opened, the latest first. */
export function AddChecks({
  mayView,
  ...form
}: Omit<AddCheckFormProps, 'onAdded'> & { mayView: boolean }): ReactNode {
  const [entered, setEntered] = useState<Added[]>([]);

  function list(input: AddCheckInput, { check, approvalId }: CheckOutcome): void {
    const added = check ?? {
      id: approvalId ?? input.serial,
      serial: input.serial,
      amountCents: input.amountCents ?? 0,
      issueDate: input.issueDate ?? null,
      payee: input.payee ?? null,
      account: input.account,
      accountNickname: form.accounts.find(({ number }) => number === input.account)?.nickname ?? '',
      status: null,
    };
    setEntered((earlier) => [added, ...earlier.filter(({ id }) => id !== added.id)]);
  }

  return (
    <>
      <Card>
        <AddCheckForm {...form} onAdded={list} />
      </Card>
      {entered.length > 0 && (
        <Card flush title="Entered just now">
          <DataTable
            caption="Checks entered just now"
            noun="check"
            columns={COLUMNS}
            data={entered}
            count={entered.length}
            totalCents={sumCents(entered.map(({ amountCents }) => amountCents))}
            rowHref={mayView ? hrefOf : undefined}
          />
        </Card>
      )}
    </>
  );
}
