import type { LogicalRecord } from './logical-records';
import { BadField } from './values';

const VALUE_DATE = /^(\d{6}|\d{8})?$/;
const VALUE_TIME = /^(\d{1,4}|\d\d:\d\d(:\d\d)?|([01]\d|2[0-3])[0-5]\d[0-5]\d)?$/;
const FIGURE = /^([+-]?\d+)?$/;
/** The extra fields of each funds type. Those of `D` are counted by the first of them. */
const FUNDS_TYPE_FIELDS: Partial<Record<string, readonly RegExp[]>> = {
  '': [],
  Z: [],
  '0': [],
  '1': [],
  '2': [],
  V: [VALUE_DATE, VALUE_TIME],
  S: [FIGURE, FIGURE, FIGURE],
};
const DISTRIBUTED = 'D';
const DISTRIBUTION_COUNT = /^\d{0,3}$/;

/** Walks the fields of a record across its continuations. Fields left off at its end are blank. */
export class FieldCursor {
  private index = 0;
  private offset = 0;

  constructor(private readonly record: LogicalRecord) {}

  get isDone(): boolean {
    return this.index >= this.record.pieces.length;
  }

  /** The next field, if it is the first of a continuation record. */
  peekContinuation(): string | null {
    const piece = this.index > 0 && this.offset === 0 ? this.record.pieces[this.index] : undefined;
    return piece?.split(/[,/]/, 1)[0]?.trim() ?? null;
  }

  /** The slash that ends a piece stands for a comma. One within a field, as in a reference, is kept. */
  next(): string {
    const piece = this.record.pieces[this.index] ?? '';
    const comma = piece.indexOf(',', this.offset);
    const field = comma < 0 ? piece.slice(this.offset).replace(/\/$/, '') : piece.slice(this.offset, comma);
    const endsPiece = comma < 0 || comma === piece.length - 1;
    this.offset = endsPiece ? 0 : comma + 1;
    if (endsPiece) this.index++;
    return field.replaceAll('\n', '').trim();
  }

  read<Name extends string>(names: readonly Name[]): Record<Name, string> {
    const values = {} as Record<Name, string>;
    for (const name of names) values[name] = name === 'fundsType' ? this.nextFundsType() : this.next();
    return values;
  }

  /** Passes over the type's extra fields, testing each, since a miscount would shift the check number. */
  nextFundsType(): string {
    const fundsType = this.next().toUpperCase();
    const shapes =
      fundsType === DISTRIBUTED
        ? Array<RegExp>(2 * Number(this.nextShaped(DISTRIBUTION_COUNT))).fill(FIGURE)
        : FUNDS_TYPE_FIELDS[fundsType];
    if (!shapes) {
      throw new BadField(
        'invalid_funds_type',
        'fundsType',
        fundsType,
        'A funds type is Z, 0, 1, 2, V, S or D.',
      );
    }
    for (const shape of shapes) this.nextShaped(shape);
    return fundsType;
  }

  /** All that is left. Senders break text both within words and between lines, so the breaks are kept. */
  readText(): string | null {
    const pieces = this.record.pieces.slice(this.index);
    const lines = pieces.map((piece, index) =>
      piece.slice(index === 0 ? this.offset : 0).replace(/,?\/$/, ''),
    );
    return (
      lines
        .map((line) => line.trimEnd())
        .join('\n')
        .trim() || null
    );
  }

  private nextShaped(shape: RegExp): string {
    const field = this.next();
    if (shape.test(field)) return field;
    const expectation = 'This is not the date, time or amount that the funds type calls for.';
    throw new BadField('invalid_funds_type', 'fundsType', field, expectation);
  }
}
