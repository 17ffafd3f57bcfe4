import { LIMITS } from '@/lib/core/limits';
import type { Field, FieldReader } from '@/lib/formats/table/field-reader';
import type { Row } from '@/lib/formats/table/row';
import { spacesAtCut } from '@/lib/formats/table/span';
import { GARBLED, looksGarbled } from '@/lib/formats/text/garbled-text';
import { createTextParser, tooLong } from '@/lib/formats/values/text';
import type { Mapping } from './mapping';
import type { IssueRecord } from './record';

type Payee = Pick<IssueRecord, 'payee' | 'payeeCutAt'>;

const parsePayee = createTextParser(LIMITS.payeeCharacters, '|');

export class PayeeReader {
  private readonly firstLine: Field<string>;
  private readonly secondLine: Field<string>;

  constructor(
    private readonly mapping: Mapping,
    private readonly fields: FieldReader,
  ) {
    this.firstLine = fields.text('payee', mapping.fields.payee, parsePayee);
    this.secondLine = fields.text('payeeLine2', mapping.fields.payeeLine2, parsePayee);
  }

  /** Undefined when it cannot be read. */
  read(row: Row): Payee | undefined {
    const first = this.readLine(row, this.firstLine);
    const second = this.readLine(row, this.secondLine);
    if (first === undefined || second === undefined) return undefined;
    const payee = first !== null && second !== null ? `${first}|${second}` : (first ?? second);
    if (payee === null) return { payee, payeeCutAt: null };
    if (payee.length > LIMITS.payeeCharacters) {
      this.fields.refuse(row, this.secondLine, tooLong(LIMITS.payeeCharacters));
      return undefined;
    }
    const spaces = this.findCut(row, second === null ? 'payee' : 'payeeLine2');
    return { payee, payeeCutAt: spaces === null ? null : payee.length + spaces };
  }

  private readLine(row: Row, field: Field<string>): string | null | undefined {
    const text = this.fields.read(row, field);
    if (text && looksGarbled(text)) {
      this.fields.log.warnOnce({ ...GARBLED, line: row.line, field: field.name, value: text });
    }
    return text;
  }

  private findCut(row: Row, name: 'payee' | 'payeeLine2'): number | null {
    if (this.mapping.fileType !== 'fixed') return null;
    const span = this.mapping.fields[name];
    return span ? spacesAtCut(row.cells[0] ?? '', span, this.mapping.recordLengths) : null;
  }
}
