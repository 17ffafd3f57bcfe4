import type { Column as TableColumn, Table } from '@tanstack/react-table';
import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import type { TableRow } from './column';
import type { Features } from './table-model';

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;
const SORT_ICONS = { asc: ArrowUp, desc: ArrowDown };
const WIDTHS = {
  fit: '@2xl:w-px',
  grow: '@2xl:w-[28%] @2xl:min-w-36',
  fill: '@2xl:w-full @2xl:min-w-36',
};

interface HeaderRowProps<Row extends TableRow> {
  table: Table<Features, Row>;
  selectable: boolean;
}

/** Above stacked rows, only the headers that do something remain, as a bar of sort buttons. */
export function HeaderRow<Row extends TableRow>({ table, selectable }: HeaderRowProps<Row>): ReactNode {
  const allSelected = table.getIsAllRowsSelected();
  return (
    <tr className="flex-wrap items-center gap-x-4 border-b bg-canvas text-xs text-muted @max-2xl:flex @max-2xl:px-4 @max-2xl:py-1.5 @max-2xl:not-has-[button,input]:hidden">
      {selectable && (
        <th scope="col" className="@max-2xl:-mr-3 @2xl:w-px @2xl:pl-4 print:hidden">
          <Checkbox
            label="Select all rows on this page"
            hideLabel
            checked={allSelected}
            indeterminate={!allSelected && table.getIsSomeRowsSelected()}
            onChange={table.getToggleAllRowsSelectedHandler()}
          />
        </th>
      )}
      {table.getAllLeafColumns().map((column) => (
        <HeaderCell key={column.id} column={column} />
      ))}
    </tr>
  );
}

function HeaderCell<Row extends TableRow>({ column }: { column: TableColumn<Features, Row> }): ReactNode {
  const { header, hideHeader, align, width } = column.columnDef.meta ?? {};
  const sorted = column.getIsSorted();
  const Icon = sorted ? SORT_ICONS[sorted] : ChevronsUpDown;
  return (
    <th
      scope="col"
      aria-sort={sorted ? ARIA_SORT[sorted] : undefined}
      className={clsx(
        'font-medium whitespace-nowrap @2xl:h-9 @2xl:px-1.5 @2xl:first:pl-4 @2xl:last:pr-4 @4xl:px-3',
        align === 'right' ? 'text-right' : 'text-left',
        width && WIDTHS[width],
        !column.getCanSort() && '@max-2xl:hidden',
      )}
    >
      {column.getCanSort() ? (
        <button
          type="button"
          onClick={column.getToggleSortingHandler()}
          className={clsx(
            'inline-flex h-7 items-center gap-1 rounded-xs align-middle hover:text-ink',
            align === 'right' && '@2xl:flex-row-reverse',
            sorted && 'text-ink',
          )}
        >
          {header}
          <Icon className={clsx('size-3', !sorted && 'opacity-60 print:hidden')} />
        </button>
      ) : (
        <span className={hideHeader ? 'sr-only' : 'align-middle'}>{header}</span>
      )}
    </th>
  );
}
