'use client';

import { functionalUpdate, type RowSelectionState, useTable } from '@tanstack/react-table';
import { clsx } from 'clsx';
import { type ReactNode, useMemo, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { BodyRow } from './body-row';
import type { Column, Sort, TableRow } from './column';
import { HeaderRow } from './header-row';
import { TableFooter, type TableSummary } from './table-footer';
import { features, toColumnDefinitions } from './table-model';
import { useTableLocation } from './use-table-location';

interface Selection<Row> {
  ids: readonly string[];
  onChange: (ids: string[]) => void;
  /** Completes the name of a row's checkbox: "Select check 1042". */
  label: (row: Row) => string;
  isSelectable?: (row: Row) => boolean;
}

/** What a page hands to its table: a `Page`, perhaps a `Tally`, and what to show without rows. */
export interface ListProps<Row> extends TableSummary {
  data: readonly Row[];
  empty?: ReactNode;
}

interface DataTableProps<Row> extends ListProps<Row> {
  /** Names the table for screen readers. */
  caption: string;
  columns: readonly Column<Row>[];
  /** The order that the server uses when the URL names none. */
  defaultSort?: Sort;
  /** For a second table on a page: `decided` gives `decidedSort`, `decidedOrder` and `decidedCursor`. */
  parameterPrefix?: string;
  rowHref?: (row: Row) => string | undefined;
  /** For rows that open beside the table. Null while none is open. */
  activeRowId?: string | null;
  selection?: Selection<Row>;
}

/** Shows one page of a list that the server sorts and pages. It stacks its rows when its container is narrow. */
export function DataTable<Row extends TableRow>({
  caption,
  columns,
  data,
  defaultSort,
  parameterPrefix,
  rowHref,
  activeRowId,
  selection,
  empty = <EmptyState kind="nothing-yet" title="Nothing to show" />,
  ...summary
}: DataTableProps<Row>): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { sort, sortBy, paged, goTo, pending } = useTableLocation(defaultSort, parameterPrefix);
  const definitions = useMemo(() => toColumnDefinitions(columns), [columns]);
  const sorting = sort ? [{ id: sort.id, desc: sort.order === 'desc' }] : [];
  const rowSelection: RowSelectionState = Object.fromEntries(selection?.ids.map((id) => [id, true]) ?? []);

  const table = useTable({
    features,
    columns: definitions,
    data,
    getRowId: (row) => row.id,
    state: { sorting, rowSelection },
    manualSorting: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    enableRowSelection: (row) => selection?.isSelectable?.(row.original) ?? true,
    onSortingChange: (update) => {
      const [next] = functionalUpdate(update, sorting);
      if (next) sortBy({ id: next.id, order: next.desc ? 'desc' : 'asc' });
    },
    onRowSelectionChange: (update) =>
      selection?.onChange(Object.keys(functionalUpdate(update, rowSelection))),
  });

  function turnPage(cursor: string | null): void {
    goTo(cursor);
    if (frame.current && frame.current.getBoundingClientRect().top < 0) frame.current.scrollIntoView();
  }

  if (data.length === 0 && !paged && !pending) return empty;

  // Deciding the last items of a later page empties it, and "all done" would hide those still waiting.
  if (data.length === 0) {
    return (
      <EmptyState
        kind="no-match"
        title="Nothing is left on this page"
        action={
          <Button
            onClick={() => {
              goTo(null);
            }}
          >
            Go to the first page
          </Button>
        }
      />
    );
  }

  return (
    <div ref={frame} className="@container">
      <div className="relative overflow-x-auto print:overflow-visible">
        <table aria-busy={pending} className="w-full @max-2xl:block">
          <caption className="sr-only">{caption}</caption>
          <thead className="@max-2xl:block">
            <HeaderRow table={table} selectable={selection !== undefined} />
          </thead>
          <tbody
            className={clsx(
              'divide-y transition-opacity group-has-data-filtering/page:opacity-50 @max-2xl:block',
              pending && 'opacity-50',
            )}
          >
            {table.getRowModel().rows.map((row) => (
              <BodyRow
                key={row.id}
                row={row}
                href={rowHref?.(row.original)}
                keepScroll={activeRowId !== undefined}
                active={row.id === activeRowId}
                selectionLabel={selection?.label(row.original)}
              />
            ))}
          </tbody>
        </table>
      </div>
      <TableFooter
        {...summary}
        caption={caption}
        selectedCount={selection?.ids.length ?? 0}
        onPage={turnPage}
      />
    </div>
  );
}
