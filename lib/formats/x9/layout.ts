/** Positions count from 1 and include both ends, as in the standard. */
export interface FieldLayout {
  start: number;
  end: number;
  kind: 'numeric' | 'text' | 'micr';
}

export interface RecordLayout<Name extends string = string> {
  type: string;
  title: string;
  length: number;
  fields: Record<Name, FieldLayout>;
}

export type Fields<Layout extends RecordLayout> = Record<keyof Layout['fields'], string>;

/** A field that is left out is written as blanks, even a numeric one. */
export type FieldValues<Name extends string> = Partial<Record<Name, string | number | bigint>>;

export const RECORD_BYTES = 80;

export function numeric(start: number, end = start): FieldLayout {
  return { start, end, kind: 'numeric' };
}

export function text(start: number, end = start): FieldLayout {
  return { start, end, kind: 'text' };
}

export function micr(start: number, end: number): FieldLayout {
  return { start, end, kind: 'micr' };
}

export function defineRecord<Name extends string>(
  type: string,
  title: string,
  fields: Record<Name, FieldLayout>,
  length = RECORD_BYTES,
): RecordLayout<Name> {
  return { type, title, length, fields };
}

/** Senders justify fields either way, and some trim their records, so every field is trimmed. */
export function readField(record: string, { start, end }: FieldLayout): string {
  return record.slice(start - 1, end).trim();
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
    recordTitle: string,
    readonly field: string,
    fault: string,
  ) {
    const fieldTitle = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    super(`The ${fieldTitle} of the X9 ${recordTitle} record ${fault}.`);
  }
}

export function widthOf({ start, end }: FieldLayout): number {
  return end - start + 1;
}

function findFault(value: string, field: FieldLayout): string | null {
  if (value.length > widthOf(field)) return `holds ${widthOf(field)} characters, and "${value}" is longer`;
  if (field.kind === 'numeric') return /^\d+$/.test(value) ? null : `holds digits, and "${value}" is not`;
  return /^[ -~]*$/.test(value) ? null : `holds plain ASCII, and "${value}" is not`;
}

function justify(value: string, field: FieldLayout): string {
  if (field.kind === 'text') return value.padEnd(widthOf(field));
  return value.padStart(widthOf(field), field.kind === 'numeric' ? '0' : ' ');
}

/** Relies on a layout listing its fields in the order of their positions. */
export function writeRecord<Name extends string>(
  { type, title, length, fields }: RecordLayout<Name>,
  values: FieldValues<NoInfer<Name>>,
): string {
  let record = type;
  for (const name in fields) {
    const value = values[name]?.toString();
    if (value === undefined) continue;
    const fault = findFault(value, fields[name]);
    if (fault !== null) throw new UnwritableValue(title, name, fault);
    record = record.padEnd(fields[name].start - 1) + justify(value, fields[name]);
  }
  return record.padEnd(length);
}
