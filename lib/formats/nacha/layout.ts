import { type FieldLayout, type RecordLayout, sliceField } from '@/lib/formats/fixed-record';

export const RECORD_CHARACTERS = 94;

export function defineRecord<Name extends string>(
  type: string,
  title: string,
  fields: Record<Name, FieldLayout>,
): RecordLayout<Name> {
  return { standard: 'NACHA', asciiOnly: false, type, title, length: RECORD_CHARACTERS, fields };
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
