'use client';

import { ArrowLeft } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { hrefWith } from '@/components/page/href-with';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { AMOUNT_COLUMN, ITEM_COLUMN, reasonsOf } from './exception-columns';
import { ExceptionDetail } from './exception-detail';
import { OutcomeBadge } from './outcome-badge';

const COLUMNS: Column<ExceptionView>[] = [
  ITEM_COLUMN,
  {
    id: 'reason',
    header: 'Reason',
    width: 'grow',
    phone: 'subtitle',
    cell: (exception) => (
      <div className="flex items-center justify-between gap-3">
        <div className="text-sm">
          <span className="font-medium">{reasonsOf(exception)}</span>
          <span className="text-muted">
            {' · '}
            <AccountName of={exception} />
          </span>
          <ClientName of={exception} />
        </div>
        {exception.state !== 'open' && <OutcomeBadge exception={exception} />}
      </div>
    ),
  },
  AMOUNT_COLUMN,
];

interface DeskProps {
  list: ListProps<ExceptionView>;
  /** The item that the address names. Without one, a wide screen shows the first in the list. */
  opened: ExceptionView | undefined;
  decidableIds: readonly string[];
}

/** The queue, with one item's detail beside it. A narrow screen shows one or the other. */
export function Desk({ list, opened, decidableIds }: DeskProps): ReactNode {
  const router = useRouter();
  const search = Object.fromEntries(useSearchParams());
  const shown = opened ?? list.data[0];
  const hrefOf = (item: string | undefined): string =>
    hrefWith('/exceptions', search, { item, cursor: search.cursor });

  function moveOn(): void {
    const others = list.data.filter(({ id, state }) => id !== shown?.id && state === 'open');
    const following = list.data.slice(list.data.findIndex(({ id }) => id === shown?.id) + 1);
    const next = following.find((exception) => others.includes(exception)) ?? others[0];
    if (shown?.state === 'open') router.replace(hrefOf(next?.id), { scroll: false });
  }

  return (
    <div
      className={`grid grid-cols-1 items-start gap-5 ${shown ? 'xl:grid-cols-[minmax(0,1fr)_30rem]' : ''}`}
    >
      <Card flush className={opened && 'max-xl:hidden'}>
        <DataTable
          {...list}
          caption="Exceptions"
          noun="exception"
          columns={COLUMNS}
          rowHref={({ id }) => hrefOf(id)}
          activeRowId={shown?.id ?? null}
        />
      </Card>
      {shown && (
        <section
          aria-label="Selected exception"
          className={`xl:sticky xl:top-5 ${opened ? '' : 'max-xl:hidden'}`}
        >
          <ButtonLink
            href={hrefOf(undefined)}
            variant="ghost"
            size="sm"
            icon={<ArrowLeft />}
            className="mb-2 xl:hidden"
          >
            Back to the list
          </ButtonLink>
          <ExceptionDetail exception={shown} mayDecide={decidableIds.includes(shown.id)} onDecided={moveOn} />
        </section>
      )}
    </div>
  );
}
