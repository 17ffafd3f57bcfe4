import type { ProblemLog } from '@/lib/formats/problem-log';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import type { Locator, TextOf } from './locator';
import type { Row } from './row';
import type { Location } from './structure';

export interface Field<Value> {
  name: string;
  textOf: TextOf;
  parse: Parser<Value>;
  /** For a fixed-width figure, its width. A name may lose its trailing spaces, but a figure may not. */
  figureWidth: number;
}

/** One field of one row, as a preview shows it. */
export interface FieldReading {
  field: string;
  raw: string;
  value: unknown;
  failure: Failure | null;
}

const CUT_SHORT = new Failure(
  'incomplete_record',
  'The line ends inside this field, so digits may be missing. Fill the field to its whole width.',
);

/** Reads fields from rows, and is the one place where a bad value becomes a problem. */
export class FieldReader {
  readonly textFields: Field<unknown>[] = [];

  constructor(
    readonly locator: Locator,
    readonly log: ProblemLog,
    private readonly onField?: (line: number, reading: FieldReading) => void,
  ) {}

  text<Value>(name: string, at: Location | undefined, parse: Parser<Value>): Field<Value> {
    const field = { name, textOf: this.locator.textOf(at), parse, figureWidth: 0 };
    this.textFields.push(field);
    return field;
  }

  figure<Value>(name: string, at: Location | undefined, parse: Parser<Value>): Field<Value> {
    const figureWidth = at && 'start' in at ? at.end - at.start + 1 : 0;
    return { name, textOf: this.locator.textOf(at), parse, figureWidth };
  }

  /** Null when the field is blank, and undefined when it cannot be read. */
  read<Value>(row: Row, field: Field<Value>): Value | null | undefined {
    const raw = field.textOf(row);
    const text = raw.trim();
    let value: Value | Failure | null = null;
    if (text !== '') value = raw.length < field.figureWidth ? CUT_SHORT : field.parse(text);
    if (value instanceof Failure) {
      this.refuse(row, field, value);
      return undefined;
    }
    this.onField?.(row.line, { field: field.name, raw, value, failure: null });
    return value;
  }

  /** Like `read`, for a field that must have a value. */
  require<Value>(row: Row, field: Field<Value>, whenBlank: Failure): Value | undefined {
    const value = this.read(row, field);
    if (value === null) this.refuse(row, field, whenBlank);
    return value ?? undefined;
  }

  refuse(row: Row, field: Field<unknown>, failure: Failure): void {
    const raw = field.textOf(row);
    this.onField?.(row.line, { field: field.name, raw, value: null, failure });
    const { code, message } = failure;
    this.log.error({ code, message, line: row.line, field: field.name, value: raw.trim() });
  }

  warn(row: Row, field: Field<unknown>, { code, message }: Failure): void {
    this.log.warn({ code, message, line: row.line, field: field.name, value: field.textOf(row).trim() });
  }
}
