export const CELL_TYPES = ['text', 'identifier', 'money', 'count', 'date', 'instant', 'percent'] as const;
export type CellType = (typeof CELL_TYPES)[number];

/** Money is cents, a percentage runs to 100, a date is `YYYY-MM-DD`, and an instant is ISO 8601. */
export type Cell = string | number | null;

export interface TableColumn {
  label: string;
  type: CellType;
}

export interface TableFigure {
  label: string;
  type: CellType;
  value: Cell;
  /** How many items make up the value. */
  count: number | null;
}

/** All that is known of a table before its rows are read. */
export interface TableHead {
  issuer: string;
  title: string;
  /** What the table covers, in words. */
  filters: readonly string[];
  notes: readonly string[];
  figures: readonly TableFigure[];
  columns: readonly TableColumn[];
  rowCount: number;
  /** One for each column, and null where it has none. */
  totals: readonly Cell[];
  madeAt: Date;
  /** Instants are written as the clocks of this zone show them. */
  timeZone: string;
}

export type RowBatches = AsyncIterable<readonly (readonly Cell[])[]> | Iterable<readonly (readonly Cell[])[]>;

/** The line under the rows, named in its first cell if that is free. Null when there is nothing to total. */
export function totalsRow({ totals, rowCount }: Pick<TableHead, 'totals' | 'rowCount'>): Cell[] | null {
  if (rowCount === 0 || totals.every((total) => total === null)) return null;
  return totals.map((total, index) => total ?? (index === 0 ? 'Total' : null));
}
