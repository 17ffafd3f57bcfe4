import { formatCount } from '@/lib/core/text';
import type { RecordLayout } from '@/lib/formats/fixed-record';
import type { TextFile } from '@/lib/formats/text/decode';
import { LINE_END, splitLines, withoutEndPadding } from '@/lib/formats/text/lines';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { RECORD_CHARACTERS } from './layout';

export interface PhysicalRecord {
  /** The physical line or, where records run on without line ends, the number of the record. */
  line: number;
  /** Without its trailing blanks, and never empty. */
  text: string;
}

/** Such a character is two units of a string, and would shift every field after it. */
const WIDE_CHARACTERS = /[\u{10000}-\u{10ffff}]/gu;
const REPLACEMENT = '\ufffd';

/** A first line this long is not one record with something after it, but several. */
const RUN_ON_CHARACTERS = 1.5 * RECORD_CHARACTERS;

function runsOn(opening: string): boolean {
  const [firstLine = ''] = opening.trimStart().split(LINE_END, 1);
  return firstLine.trimEnd().length > RUN_ON_CHARACTERS;
}

async function* splitRunOn(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const piece of pieces) {
    const text = unfinished + piece.replace(/[\r\n\ufeff]/g, '').replace(WIDE_CHARACTERS, REPLACEMENT);
    const length = Math.floor(text.length / RECORD_CHARACTERS);
    unfinished = text.slice(length * RECORD_CHARACTERS);
    yield Array.from({ length }, (_, index) =>
      text.slice(index * RECORD_CHARACTERS, (index + 1) * RECORD_CHARACTERS),
    );
  }
  yield [withoutEndPadding(unfinished)];
}

/** Mainframes fill with NUL. A byte-order mark stands within a file that was joined from several. */
function tidy(line: string): string {
  const text = line
    .replaceAll('\0', ' ')
    .replace(/^\ufeff/, '')
    .trimEnd();
  // A line that is already of the right length comes from a sender that counts a wide character twice.
  return text.replace(WIDE_CHARACTERS, REPLACEMENT.repeat(text.length === RECORD_CHARACTERS ? 2 : 1));
}

/** Yields what each piece of the text completes. */
export async function* splitRecords({ opening, pieces }: TextFile): AsyncGenerator<PhysicalRecord[]> {
  let line = 0;
  for await (const lines of runsOn(opening) ? splitRunOn(pieces) : splitLines(pieces)) {
    yield lines.map((text) => ({ line: ++line, text: tidy(text) })).filter(({ text }) => text !== '');
  }
}

/** Some senders measure fields in UTF-8 bytes, which leaves a field with an accent a character short. */
function realign(text: string, { fields }: RecordLayout): string {
  const bytes = Buffer.from(text);
  return Object.values(fields)
    .flatMap(({ start, end }) => [start - 1, end])
    .sort((one, other) => one - other)
    .reduce((record, end) => (record + bytes.toString('utf8', record.length, end)).padEnd(end), '');
}

/** The record as 94 characters, with each field of the layout in its place. */
export function toFullRecord({ line, text }: PhysicalRecord, layout: RecordLayout): string {
  if (text.length > RECORD_CHARACTERS) {
    const message = `This ${layout.title} record has ${formatCount(text.length)} characters, and a NACHA record has ${RECORD_CHARACTERS}. Ask the sender for the file again.`;
    throw new UnreadableFile('row_too_long', message, line);
  }
  const isMeasuredInBytes = text.length < RECORD_CHARACTERS && Buffer.byteLength(text) === RECORD_CHARACTERS;
  return (isMeasuredInBytes ? realign(text, layout) : text).padEnd(RECORD_CHARACTERS);
}
