import { normalizeHeader } from './header';
import type { Row } from './row';
import { cutSpan } from './span';
import { type Condition, type Location, normalizeCode, type Structure } from './structure';

/** A field's text in a row, untrimmed. A place that the row does not reach is blank. */
export type TextOf = (row: Row) => string;
export type RowTest = (row: Row) => boolean;

function compileTest(condition: Condition): (code: string) => boolean {
  const values = 'values' in condition ? condition.values.map(normalizeCode) : [];
  switch (condition.test) {
    case 'equals':
      return (code) => values.includes(code);
    case 'not_equals':
      return (code) => !values.includes(code);
    case 'starts_with':
      return (code) => values.some((value) => code.startsWith(value));
    case 'not_starts_with':
      return (code) => !values.some((value) => code.startsWith(value));
    case 'contains':
      return (code) => values.some((value) => code.includes(value));
    case 'is_number':
      return (code) => /^[\d\s$.,()'"=+-]+$/.test(code) && /\d/.test(code);
    case 'is_zero':
      return (code) => /^[0\s$.,()+-]*$/.test(code);
  }
}

/** Turns a mapping's locations and conditions into functions of a row, once for each file. */
export class Locator {
  private readonly names: string[];

  constructor(
    private readonly structure: Structure,
    readonly header: Row | null,
  ) {
    this.names = header?.cells.map(normalizeHeader) ?? [];
  }

  /** False for a field that is not mapped, and for an optional column that this file lacks. */
  has(at: Location | undefined): at is Location {
    return at !== undefined && (!('header' in at) || this.names.includes(normalizeHeader(at.header)));
  }

  textOf(at: Location | undefined): TextOf {
    if (!this.has(at)) return () => '';
    if ('start' in at) {
      const recordLengths = this.structure.fileType === 'fixed' ? this.structure.recordLengths : [];
      return (row) => cutSpan(row.cells[0] ?? '', at, recordLengths);
    }
    const index = 'column' in at ? at.column - 1 : this.names.indexOf(normalizeHeader(at.header));
    return (row) => row.cells[index] ?? '';
  }

  /** True for every row when there are no conditions. */
  all(conditions: readonly Condition[]): RowTest {
    const tests = this.compile(conditions);
    return (row) => tests.every((test) => test(row));
  }

  any(conditions: readonly Condition[]): RowTest {
    const tests = this.compile(conditions);
    return (row) => tests.some((test) => test(row));
  }

  private compile(conditions: readonly Condition[]): RowTest[] {
    return conditions.map((condition) => {
      const [textOf, test] = [this.textOf(condition.at), compileTest(condition)];
      return (row) => test(normalizeCode(textOf(row)));
    });
  }
}
