import type { Condition, Location, Structure } from './structure';

/** What the table reader must know of a mapping, whether its rows are issued checks or paid items. */
export interface TablePlan {
  structure: Structure;
  /** Every place that is read, so that the header and the sheet can be recognised. */
  locations: readonly Location[];
  /** The number, the amount and the date: figures there tell a check from a title. */
  keyLocations: readonly Location[];
  /** With no conditions, the totals are in the file's first or last row. */
  totalsRow: { source: 'header' | 'trailer'; when: readonly Condition[] } | null;
}
