import { asciiLine, wrap } from '@/lib/formats/statements/text';
import { CONTINUATION, type RecordLayout } from './records';

export const RECORD_LENGTH = 80;

const CONTINUED = `${CONTINUATION.code},`;

/** The widest field that fits a continuation record, with its closing slash. */
export const FIELD_CHARACTERS = RECORD_LENGTH - CONTINUED.length - 1;

export function toField(text: string | null): string {
  return asciiLine(text ?? '').replace(/[,/]/g, '-');
}

/** A slash may stand in text, but not where a reader would take it for the end of the record. */
function toTextLines(text: string): string[] {
  return text
    .split('\n')
    .flatMap((line) => wrap(asciiLine(line), RECORD_LENGTH - CONTINUED.length))
    .map((line) => line.replace(/^\/|\/(?= *(\d\d,|$))/g, '-'));
}

/** Breaks only between parts, each of which is one field or several that belong together. */
function pack(code: string, parts: readonly (string | number | bigint)[]): { full: string[]; open: string } {
  const full: string[] = [];
  let open = code;
  for (const part of parts) {
    if (`${open},${part}/`.length > RECORD_LENGTH) {
      full.push(`${open}/`);
      open = CONTINUATION.code;
    }
    open += `,${part}`;
  }
  return { full, open };
}

/** A record and its continuations. */
export function toLines({ code }: RecordLayout, parts: readonly (string | number | bigint)[]): string[] {
  const { full, open } = pack(code, parts);
  return [...full, `${open}/`];
}

/** A record that ends in text has no closing slash. */
export function toLinesWithText(
  layout: RecordLayout,
  parts: readonly string[],
  text: string | null,
): string[] {
  const [first, ...rest] = toTextLines(text ?? '');
  if (first === undefined) return toLines(layout, [...parts, '']);
  const { full, open } = pack(layout.code, parts);
  const joined = `${open},${first}`;
  const opening = joined.length <= RECORD_LENGTH ? [joined] : [`${open}/`, CONTINUED + first];
  return [...full, ...opening, ...rest.map((line) => CONTINUED + line)];
}
