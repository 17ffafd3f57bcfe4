import type { FieldLayout, RecordLayout } from '@/lib/formats/fixed-record';

export const RECORD_BYTES = 80;

export function defineRecord<Name extends string>(
  type: string,
  title: string,
  fields: Record<Name, FieldLayout>,
  length = RECORD_BYTES,
): RecordLayout<Name> {
  return { standard: 'X9', asciiOnly: true, type, title, length, fields };
}
