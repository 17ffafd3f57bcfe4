/** Positions count from 1 and include both ends, as in the standard. */
export interface FieldLayout {
  start: number;
  end: number;
  kind: 'numeric' | 'text' | 'micr';
}

export interface RecordLayout<Name extends string = string> {
  /** Names the format in an error. */
  standard: string;
  /** False where a record may carry another sender's characters until its file is encoded. */
  asciiOnly: boolean;
  type: string;
  title: string;
  length: number;
  fields: Record<Name, FieldLayout>;
}

/** A field that is left out is written as blanks, even a numeric one. */
export type FieldValues<Name extends string> = Partial<Record<Name, string | number | bigint>>;

export function numeric(start: number, end = start): FieldLayout {
  return { start, end, kind: 'numeric' };
}

export function text(start: number, end = start): FieldLayout {
  return { start, end, kind: 'text' };
}

export function micr(start: number, end: number): FieldLayout {
  return { start, end, kind: 'micr' };
}

/** The field as it stands, blanks and all. */
export function sliceField(record: string, { start, end }: FieldLayout): string {
  return record.slice(start - 1, end);
}

/** Senders justify fields either way, and some trim their records, so every field is trimmed. */
export function readField(record: string, field: FieldLayout): string {
  return sliceField(record, field).trim();
}

export function readRecord<Name extends string>(
  { fields }: RecordLayout<Name>,
  record: string,
): Record<Name, string> {
  const values = {} as Record<Name, string>;
  for (const name in fields) values[name] = readField(record, fields[name]);
  return values;
}

/** A value that its field cannot hold. Nothing is ever cut or changed to fit. */
export class UnwritableValue extends Error {
  override readonly name = 'UnwritableValue';

  constructor(
    { standard, title }: RecordLayout,
    readonly field: string,
    fault: string,
  ) {
    const fieldTitle = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    super(`The ${fieldTitle} of the ${standard} ${title} record ${fault}.`);
  }
}

export function widthOf({ start, end }: FieldLayout): number {
  return end - start + 1;
}

function findFault(value: string, field: FieldLayout, asciiOnly: boolean): string | null {
  if (value.length > widthOf(field)) return `holds ${widthOf(field)} characters, and "${value}" is longer`;
  if (field.kind === 'numeric') return /^\d+$/.test(value) ? null : `holds digits, and "${value}" is not`;
  return !asciiOnly || /^[ -~]*$/.test(value) ? null : `holds plain ASCII, and "${value}" is not`;
}

function justify(value: string, field: FieldLayout): string {
  if (field.kind === 'text') return value.padEnd(widthOf(field));
  return value.padStart(widthOf(field), field.kind === 'numeric' ? '0' : ' ');
}

/** Changes the given fields of a record, and leaves the rest as it stands. */
export function amendRecord<Name extends string>(
  layout: RecordLayout<Name>,
  record: string,
  values: FieldValues<NoInfer<Name>>,
): string {
  let amended = record;
  for (const name in layout.fields) {
    const value = values[name]?.toString();
    if (value === undefined) continue;
    const field = layout.fields[name];
    const fault = findFault(value, field, layout.asciiOnly);
    if (fault !== null) throw new UnwritableValue(layout, name, fault);
    amended = amended.slice(0, field.start - 1) + justify(value, field) + amended.slice(field.end);
  }
  return amended;
}

export function writeRecord<Name extends string>(
  layout: RecordLayout<Name>,
  values: FieldValues<NoInfer<Name>>,
): string {
  return amendRecord(layout, layout.type.padEnd(layout.length), values);
}
