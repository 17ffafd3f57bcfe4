import type { ReactNode } from 'react';

export type SortOrder = 'asc' | 'desc';

export interface Sort {
  id: string;
  order: SortOrder;
}

export interface TableRow {
  id: string;
}

/**
 * A column's place once a narrow table stacks each row. The title and the figure share the first line,
 * a subtitle follows without its header, and a detail is set opposite its header.
 */
export type PhoneRole = 'title' | 'figure' | 'subtitle' | 'detail' | 'hidden';

export interface ColumnLayout {
  header: string;
  /** For a column of buttons, whose header only a screen reader needs. */
  hideHeader?: boolean;
  align?: 'right';
  /** Text wraps only in a column that grows, or that fills all the room which the others leave. */
  width?: 'fit' | 'grow' | 'fill';
  /** By default the first column is the title, which also carries the row's link, and the rest are details. */
  phone?: PhoneRole;
}

export interface Column<Row> extends ColumnLayout {
  /** Also the value of the `sort` parameter. */
  id: string;
  cell: (row: Row) => ReactNode;
  /** With `desc`, the first click puts the largest or newest first. */
  sortable?: boolean | 'desc';
}
