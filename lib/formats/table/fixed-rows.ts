import type { Finding } from '@/lib/formats/problem-log';
import type { TextFile } from '@/lib/formats/text/decode';
import { LINE_END, splitLines, withoutEndPadding } from '@/lib/formats/text/lines';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import type { Row } from './row';
import { hasDoubtfulPositions } from './span';
import type { FixedStructure } from './structure';

const FILLER_ONLY = /^[\s\0]*$/;

function findFault(text: string, recordLengths: readonly number[]): Finding | null {
  const longest = Math.max(0, ...recordLengths);
  const content = text.trimEnd();
  if (content.includes('\t')) {
    return { code: 'misaligned_row', message: 'A tab hides where the fields are. Replace it with spaces.' };
  }
  if (hasDoubtfulPositions(text, recordLengths)) {
    const message =
      'Accented letters leave it unclear where the later fields are. Pad the line to its full length in characters, or save the file as Windows-1252.';
    return { code: 'misaligned_row', message };
  }
  if (longest === 0 || content.length <= longest || Array.from(content).length <= longest) return null;
  return {
    code: 'misaligned_row',
    value: content.slice(longest),
    message: `This line runs past the layout's ${longest} characters. Shorten the value that overflows, or choose another layout.`,
  };
}

/** The share of the first record's digits that have a digit in the same position of the second. */
function resemblance(text: string, recordLength: number): number {
  const isDigit = (index: number): boolean => /\d/.test(text.charAt(index));
  const digits = Array.from({ length: recordLength }, (_, index) => index).filter(isDigit);
  return digits.filter((index) => isDigit(index + recordLength)).length / Math.max(1, digits.length);
}

/** The record length of a file that comes in blocks, or null if it has lines. */
function findBlockedLength(opening: string, recordLengths: readonly number[]): number | null {
  const text = withoutEndPadding(opening).trimEnd();
  if (recordLengths.length === 0 || LINE_END.test(text)) return null;
  const longest = Math.max(...recordLengths);
  const repeating = recordLengths
    .toSorted((one, other) => one - other)
    .find((length) => length < longest && resemblance(text, length) > 0.75);
  // One ended line with no room for a second record has overflowed, and is better reported as that.
  const isOneLine = text.length <= longest || (LINE_END.test(opening) && opening.length < 2 * longest);
  return repeating ?? (isOneLine ? null : longest);
}

async function* splitRecords(pieces: AsyncIterable<string>, length: number): AsyncGenerator<string[]> {
  let recordCount = 0;
  let unfinished = '';
  for await (const piece of pieces) {
    const text = unfinished + piece;
    const records = Array.from({ length: Math.floor(text.length / length) }, (_, index) =>
      text.slice(index * length, (index + 1) * length),
    );
    unfinished = text.slice(records.length * length);
    recordCount += records.length;
    yield records;
  }
  if (FILLER_ONLY.test(withoutEndPadding(unfinished))) return;
  throw new UnreadableFile(
    'incomplete_record',
    `The file has no line ends, and its last record is short of ${length} characters. Send the whole file again, or choose another layout.`,
    recordCount + 1,
  );
}

export async function* readFixedRows(
  file: TextFile,
  { recordLengths }: FixedStructure,
): AsyncGenerator<Row[]> {
  const blockedLength = findBlockedLength(file.opening, recordLengths);
  const batches = blockedLength === null ? splitLines(file.pieces) : splitRecords(file.pieces, blockedLength);
  let line = 0;
  for await (const lines of batches) {
    const rows: Row[] = [];
    for (const marked of lines) {
      line++;
      // Files joined end to end keep their byte-order marks, and each would shift its line by one.
      const text = marked.startsWith('\ufeff') ? marked.slice(1) : marked;
      if (!FILLER_ONLY.test(text)) rows.push({ line, cells: [text], fault: findFault(text, recordLengths) });
    }
    yield rows;
  }
}
