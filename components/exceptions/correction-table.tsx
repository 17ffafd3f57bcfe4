'use client';

import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import { Button } from '@/components/ui/button';
import { DateText } from '@/components/ui/date-text';
import { Instant } from '@/components/ui/instant';
import { useToast } from '@/components/ui/toaster';
import { formatDollars } from '@/lib/core/money';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { itemName } from '@/lib/exceptions/vocabulary';
import { AMOUNT_COLUMN, ITEM_COLUMN } from './exception-columns';
import { OutcomeBadge } from './outcome-badge';

function describeCorrection({
  correction,
  serial,
  issued,
  amountCents,
  returnReason,
}: ExceptionView): string {
  const number = `Number read as ${correction?.readSerial ?? 'blank'}; it is ${serial ?? ''}.`;
  const amount = `Amount encoded as ${formatDollars(amountCents)}${issued ? `; issued for ${formatDollars(issued.amountCents)}` : ''}.`;
  return [correction?.misread && number, returnReason === 'encoding_error' && amount]
    .filter(Boolean)
    .join(' ');
}

function CompleteButton({ exception }: { exception: ExceptionView }): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const complete = (): void =>
    make(
      () => callApi('POST', `/corrections/${exception.id}/completion`),
      () => toast('The correction was marked as done.'),
    );
  return (
    <>
      <Button size="sm" pending={pending} aria-label={`Mark done: ${itemName(exception)}`} onClick={complete}>
        Mark done
      </Button>
      {failure && (
        <p role="alert" className="text-sm whitespace-normal text-danger">
          {failure.message}
        </p>
      )}
    </>
  );
}

function columns(mayComplete: boolean): Column<ExceptionView>[] {
  function progress(exception: ExceptionView): ReactNode {
    if (exception.correction?.doneAt) return <Instant at={exception.correction.doneAt} format="date" />;
    if (!exception.final) return <span className="text-sm text-muted">After the cutoff</span>;
    return mayComplete ? <CompleteButton exception={exception} /> : <Blank />;
  }
  return [
    { ...ITEM_COLUMN, sortable: false },
    { id: 'correction', header: 'Correction', cell: describeCorrection, width: 'fill', phone: 'subtitle' },
    ACCOUNT_COLUMN,
    {
      id: 'posted',
      header: 'Posted',
      cell: ({ postedDate, reference }) => (
        <>
          <DateText date={postedDate} />
          <span className="block text-xs text-muted">{reference}</span>
        </>
      ),
    },
    { id: 'outcome', header: 'Outcome', cell: (exception) => <OutcomeBadge exception={exception} /> },
    { ...AMOUNT_COLUMN, sortable: false },
    { id: 'done', header: 'In the core', cell: progress },
  ];
}

const [READING, WORKING] = [columns(false), columns(true)];

export function CorrectionTable({
  mayComplete,
  ...list
}: ListProps<ExceptionView> & { mayComplete: boolean }): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Corrections"
      noun="correction"
      columns={mayComplete ? WORKING : READING}
      rowHref={({ id }) => `/exceptions/${id}`}
    />
  );
}
