import {
  defineRecord as defineFixedRecord,
  type FieldLayout,
  type FieldValues,
  type RecordLayout,
  widthOf,
} from '@/lib/formats/x9/layout';

export { numeric, readField, text, widthOf } from '@/lib/formats/x9/layout';
export type { FieldLayout, FieldValues, RecordLayout };

export const RECORD_CHARACTERS = 94;

export function defineRecord<Name extends string>(
  type: string,
  title: string,
  fields: Record<Name, FieldLayout>,
): RecordLayout<Name> {
  return defineFixedRecord(type, title, fields, RECORD_CHARACTERS);
}

/** The field as it stands, blanks and all. */
export function sliceField(record: string, { start, end }: FieldLayout): string {
  return record.slice(start - 1, end);
}

/** A field fit to be shown to a person. Null if it is blank, or is not in the layout at hand. */
export function readText(record: string, field: FieldLayout | undefined): string | null {
  if (!field) return null;
  return (
    sliceField(record, field)
      .replace(/\p{Cc}/gu, ' ')
      .trim() || null
  );
}

/** A value that its field cannot hold. Nothing is ever cut to fit. */
export class UnwritableAchValue extends Error {
  override readonly name = 'UnwritableAchValue';

  constructor(recordTitle: string, field: string, fault: string) {
    const fieldTitle = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    super(`The ${fieldTitle} of the NACHA ${recordTitle} record ${fault}.`);
  }
}

function findFault(value: string, field: FieldLayout): string | null {
  if (value.length > widthOf(field)) return `holds ${widthOf(field)} characters, and "${value}" is longer`;
  return field.kind !== 'numeric' || /^\d+$/.test(value) ? null : `holds digits, and "${value}" is not`;
}

/** Changes the given fields of a record, and leaves the rest as it stands. */
export function amendRecord<Name extends string>(
  { title, fields }: RecordLayout<Name>,
  record: string,
  values: FieldValues<NoInfer<Name>>,
): string {
  let amended = record;
  for (const name in fields) {
    const value = values[name]?.toString();
    if (value === undefined) continue;
    const field = fields[name];
    const fault = findFault(value, field);
    if (fault !== null) throw new UnwritableAchValue(title, name, fault);
    const width = widthOf(field);
    const justified = field.kind === 'numeric' ? value.padStart(width, '0') : value.padEnd(width);
    amended = amended.slice(0, field.start - 1) + justified + amended.slice(field.end);
  }
  return amended;
}

export function writeRecord<Name extends string>(
  layout: RecordLayout<Name>,
  values: FieldValues<NoInfer<Name>>,
): string {
  return amendRecord(layout, layout.type.padEnd(RECORD_CHARACTERS), values);
}
