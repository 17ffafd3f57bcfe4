import {
  type ColumnDef,
  metaHelper,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { Column, ColumnLayout, TableRow } from './column';

export const features = tableFeatures({
  rowSelectionFeature,
  rowSortingFeature,
  columnMeta: metaHelper<ColumnLayout>(),
});

export type Features = typeof features;

export function toColumnDefinitions<Row extends TableRow>(
  columns: readonly Column<Row>[],
): ColumnDef<Features, Row>[] {
  const title = columns.find(({ phone }) => phone === 'title') ?? columns[0];
  return columns.map(({ id, cell, sortable = false, ...layout }) => ({
    id,
    // TanStack lets a column sort only if it has an accessor, even when the server does the sorting.
    accessorFn: (row) => row,
    cell: ({ row }) => cell(row.original),
    enableSorting: sortable !== false,
    sortDescFirst: sortable === 'desc',
    meta: id === title?.id ? { ...layout, phone: 'title' } : layout,
  }));
}
