import type { Control } from '@/lib/formats/controls';
import { readField, type RecordLayout, sliceField, widthOf } from '@/lib/formats/fixed-record';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { readText } from './layout';
import { type PhysicalRecord, toFullRecord } from './physical-records';

/** A record that is being read. Whatever is wrong with it is logged by line, record and field. */
export class RecordFields<Name extends string> {
  readonly line: number;
  readonly record: string;

  constructor(
    physical: PhysicalRecord,
    private readonly layout: RecordLayout<Name>,
    private readonly log: ProblemLog,
  ) {
    this.line = physical.line;
    this.record = toFullRecord(physical, layout);
  }

  get(name: Name): string {
    return readField(this.record, this.layout.fields[name]);
  }

  text(name: Name): string | null {
    return readText(this.record, this.layout.fields[name]);
  }

  control(name: Name): Control {
    return { line: this.line, record: this.layout.title, field: name, value: this.get(name) };
  }

  /** Null, with an error, unless digits reach the field's end. Blanks there mean that it was cut short. */
  amount(name: Name): string | null {
    const field = this.layout.fields[name];
    if (/^ *\d+$/.test(sliceField(this.record, field))) return this.get(name);
    this.refuse(name, 'invalid_amount', `an amount is ${widthOf(field)} digits, in cents`);
    return null;
  }

  refuse(name: Name, code: string, expectation: string): void {
    const message = `In this ${this.layout.title} record, ${expectation}. Ask the sender for the file again.`;
    this.log.error({ code, line: this.line, field: name, value: this.get(name), message });
  }

  warn(name: Name, code: string, message: string): void {
    this.log.warn({ code, line: this.line, field: name, value: this.get(name), message });
  }
}

export type FieldsOf<Layout> = Layout extends RecordLayout<infer Name> ? RecordFields<Name> : never;
