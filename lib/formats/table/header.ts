import type { ProblemLog } from '@/lib/formats/problem-log';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { isBlank, type Row } from './row';
import type { Location } from './structure';

/** `Check Number`, `check_number` and `CHECKNUMBER` are one name. */
export function normalizeHeader(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The columns that a mapping finds by name. */
export class NamedColumns {
  /** Normalized, as are the keys of the map. */
  readonly names: string[];
  private readonly wanted = new Map<string, { header: string; isRequired: boolean }>();

  constructor(locations: readonly Location[]) {
    for (const at of locations) {
      if (!('header' in at)) continue;
      const name = normalizeHeader(at.header);
      const isRequired = !at.optional || (this.wanted.get(name)?.isRequired ?? false);
      this.wanted.set(name, { header: at.header, isRequired });
    }
    this.names = [...this.wanted.keys()];
  }

  isHeader(row: Row): boolean {
    const absent = this.absentFrom(row);
    return absent.length < this.names.length && !absent.some(({ isRequired }) => isRequired);
  }

  /** The first row that has every required name. What stands above it is a title. */
  findHeader(rows: readonly Row[], log: ProblemLog): Row {
    const header = rows.find((row) => this.isHeader(row));
    if (!header) throw this.explainAbsence(rows);
    const names = header.cells.map(normalizeHeader);
    const repeated = this.names.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
    if (repeated !== undefined) {
      const message = `Two columns are named ${this.wanted.get(repeated)?.header ?? repeated}. Rename or remove one.`;
      throw new UnreadableFile('duplicate_column', message, header.line);
    }
    this.warnOfUnknown(header, log);
    return header;
  }

  private absentFrom(row: Row): { header: string; isRequired: boolean }[] {
    const present = new Set(row.cells.map(normalizeHeader));
    return [...this.wanted].flatMap(([name, column]) => (present.has(name) ? [] : [column]));
  }

  /** An unknown column may be an optional one under another name: a `Status` that marks the voids. */
  private warnOfUnknown(header: Row, log: ProblemLog): void {
    const absent = this.absentFrom(header).map((column) => column.header);
    if (absent.length === 0) return;
    for (const cell of header.cells) {
      if (isBlank(cell) || this.wanted.has(normalizeHeader(cell))) continue;
      const message = `This column is not read. If it holds ${absent.join(' or ')}, give it that name.`;
      log.warn({ code: 'unknown_column', line: header.line, value: cell.trim(), message });
    }
  }

  private explainAbsence(rows: readonly Row[]): UnreadableFile {
    const [nearest] = rows.toSorted(
      (one, other) => this.absentFrom(one).length - this.absentFrom(other).length,
    );
    const absent = nearest ? this.absentFrom(nearest) : [...this.wanted.values()];
    const required = absent.filter(({ isRequired }) => isRequired).map(({ header }) => header);
    const list = (required.length > 0 ? required : this.names).join(', ');
    if (nearest && absent.length < this.names.length) {
      const message = `The column names lack ${list}. Add or rename the columns, or use a layout that fits the file.`;
      return new UnreadableFile('missing_column', message, nearest.line);
    }
    const message = `No row of column names was found. Put one with ${list} above the checks, or use a layout that fits the file.`;
    return new UnreadableFile('missing_header', message);
  }
}
