'use client';

import { clsx } from 'clsx';
import { ArrowLeft } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { hrefWith } from '@/components/page/href-with';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { useShortcuts } from '@/components/ui/use-shortcuts';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { describeItem } from '@/lib/exceptions/vocabulary';
import { AMOUNT_COLUMN, ITEM_COLUMN, reasonsOf } from './exception-columns';
import { ExceptionDetail } from './exception-detail';
import { OutcomeBadge } from './outcome-badge';
import type { Rights } from './rights';
import { SelectionBar } from './selection-bar';
import { ShortcutLegend } from './shortcut-legend';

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
  /** The item that the address named, which may not be in this page of the list. */
  requested: ExceptionView | undefined;
  /** By exception ID. */
  rights: Partial<Record<string, Rights>>;
  overview: ReactNode;
  tabs: ReactNode;
}

/** The queue, with one item's detail beside it. A narrow screen shows one or the other. */
export function Desk({ list, requested, rights, overview, tabs }: DeskProps): ReactNode {
  const search = Object.fromEntries(useSearchParams());
  const [selectedIds, setSelectedIds] = useState<string[]>([]);
  const opened = search.item
    ? [...list.data, requested].find((exception) => exception?.id === search.item)
    : undefined;
  const shown = opened ?? list.data[0];
  const index = list.data.findIndex(({ id }) => id === shown?.id);
  const isDecidable = ({ id, final }: ExceptionView): boolean => !final && (rights[id]?.decide ?? false);
  const selected = list.data.filter(
    (exception) => selectedIds.includes(exception.id) && isDecidable(exception),
  );
  const hrefOf = (item: string | undefined): string =>
    hrefWith('/exceptions', search, { item, cursor: search.cursor });

  const listFrame = useRef<HTMLDivElement>(null);
  const openedId = opened?.id;
  useEffect(() => {
    // Where the detail takes the list's place, it would otherwise open as far down as the list was scrolled.
    if (listFrame.current?.offsetParent === null) window.scrollTo(0, 0);
  }, [openedId]);

  // The rows are here already, so moving among them need not ask the server.
  function open(exception: ExceptionView | undefined): void {
    window.history.replaceState(null, '', hrefOf(exception?.id));
  }

  function step(by: 1 | -1): void {
    const next = list.data[index + by];
    if (!next) return;
    open(next);
    document
      .querySelector(`[data-row-link][href*="${next.id}"]`)
      ?.closest('tr')
      ?.scrollIntoView({ block: 'nearest' });
  }

  function moveOn(): void {
    if (shown?.state !== 'open') return;
    open(
      [...list.data.slice(index + 1), ...list.data].find(
        ({ id, state }) => id !== shown.id && state === 'open',
      ),
    );
  }

  function toggle(): void {
    if (shown)
      setSelectedIds(
        selectedIds.includes(shown.id)
          ? selectedIds.filter((id) => id !== shown.id)
          : [...selectedIds, shown.id],
      );
  }

  useShortcuts({ j: () => step(1), k: () => step(-1), x: toggle });
  const selection = {
    ids: selected.map(({ id }) => id),
    onChange: setSelectedIds,
    label: describeItem,
    isSelectable: isDecidable,
  };

  return (
    <>
      <div className={clsx('flex flex-col gap-5', opened && 'max-xl:hidden')}>
        {overview}
        <div className="flex items-center gap-6 *:first:grow">
          {tabs}
          {shown && <ShortcutLegend />}
        </div>
      </div>
      <div
        className={clsx('grid grid-cols-1 items-start gap-5', shown && 'xl:grid-cols-[minmax(0,1fr)_30rem]')}
      >
        <div ref={listFrame} className={clsx(opened && 'max-xl:hidden')}>
          <Card flush>
            <DataTable
              {...list}
              caption="Exceptions"
              noun="exception"
              columns={COLUMNS}
              rowHref={({ id }) => hrefOf(id)}
              activeRowId={shown?.id ?? null}
              selection={list.data.some(isDecidable) ? selection : undefined}
            />
          </Card>
          <SelectionBar items={selected} onClear={() => setSelectedIds([])} />
        </div>
        {shown && (
          <section
            aria-label="Selected exception"
            className={clsx('xl:sticky xl:top-5', !opened && 'max-xl:hidden')}
          >
            <Button
              variant="ghost"
              size="sm"
              icon={<ArrowLeft />}
              className="mb-2 xl:hidden"
              onClick={() => open(undefined)}
            >
              Back to the list
            </Button>
            <p role="status" className="sr-only">
              {describeItem(shown)}: {reasonsOf(shown)}
            </p>
            <ExceptionDetail
              key={shown.id}
              exception={shown}
              rights={rights[shown.id] ?? { decide: false, add: false, keepRules: false }}
              takesKeys={selected.length === 0}
              onEngage={() => open(shown)}
              onDecided={moveOn}
            />
          </section>
        )}
      </div>
    </>
  );
}
