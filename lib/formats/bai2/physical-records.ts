import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import type { TextFile } from '@/lib/formats/text/decode';
import { withoutEndPadding } from '@/lib/formats/text/lines';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { FILE_HEADER, GROUP_HEADER } from './records';

/** A line, or one of several records on a line. */
export interface PhysicalRecord {
  line: number;
  text: string;
}

/** Text may hold `22/03,` or `1/16,`, so a record within a line must show more than its code. */
const RECORD_OPENINGS = [
  /01,[^,/]{0,40},[^,/]{0,40},\d{6},/,
  /02,[^,/]{0,40},[^,/]{0,40},[1-4]?,\d{6}/,
  /03,[^,/]{1,40},([A-Z]{3})?[,/]/,
  /16,\d{3}(,[+-]?\d{0,30},|(,[+-]?\d{0,30})?\/)/,
  /49,[+-]?\d{0,30},\d{1,30} *\//,
  /9[89],[+-]?\d{0,30},\d{1,30}[,/]/,
  /88,/,
];
const NEXT_RECORD = RECORD_OPENINGS.map(({ source }) => source).join('|');

/** A carriage return that ends a piece may be half of a pair, and waits for the next piece. */
const BOUNDARY = new RegExp(`(\\r\\n|\\n|\\r(?!$))|(?<=/) *(?=${NEXT_RECORD})`, 'g');

export function recordTooLong(line: number): UnreadableFile {
  const message = `This record is longer than ${formatCount(LIMITS.bai2RecordCharacters)} characters. Ask the sender for the file again.`;
  return new UnreadableFile('row_too_long', message, line);
}

/** A mainframe fills each record to the length that the header declares, and writes no line ends. */
function findFixedLength(opening: string): number | null {
  const length = Number(opening.split(',', 8)[FILE_HEADER.fields.indexOf('physicalRecordLength') + 1]);
  const isFixed = Number.isInteger(length) && opening.startsWith(`${GROUP_HEADER.code},`, length);
  return isFixed && !/[\r\n]/.test(opening.slice(0, length)) ? length : null;
}

async function* withLineEnds(pieces: AsyncIterable<string>, length: number): AsyncGenerator<string> {
  const record = new RegExp(`.{${length}}`, 'gs');
  let unfinished = '';
  for await (const piece of pieces) {
    const text = unfinished + piece;
    const end = text.length - (text.length % length);
    unfinished = text.slice(end);
    yield text.slice(0, end).replace(record, '$&\n');
  }
  yield unfinished;
}

/** Yields what each piece of the text completes. */
export async function* splitRecords({ opening, pieces }: TextFile): AsyncGenerator<PhysicalRecord[]> {
  const fixedLength = findFixedLength(opening);
  let line = 1;
  let unfinished = '';
  for await (const piece of fixedLength === null ? pieces : withLineEnds(pieces, fixedLength)) {
    const text = unfinished + piece;
    const records: PhysicalRecord[] = [];
    let start = 0;
    for (const { 0: boundary, 1: lineEnd, index } of text.matchAll(BOUNDARY)) {
      records.push({ line, text: text.slice(start, index) });
      start = index + boundary.length;
      if (lineEnd !== undefined) line++;
    }
    yield records;
    unfinished = text.slice(start);
    if (unfinished.length > LIMITS.bai2RecordCharacters) throw recordTooLong(line);
  }
  yield [{ line, text: withoutEndPadding(unfinished) }];
}
