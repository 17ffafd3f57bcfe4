import { LIMITS } from '@/lib/core/limits';
import { rowTooLong } from '@/lib/formats/unreadable-file';

export const LINE_END = /\r\n|\n|\r/;

/** DOS programs end a file with Ctrl-Z, and transfers pad its last block with NULs. */
export function withoutEndPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  return text.slice(0, end);
}

/** Every physical line, blank ones included, so that the caller can number them by counting. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let lineCount = 0;
  let unfinished = '';
  let endedInReturn = false;
  for await (const piece of pieces) {
    const lines = (unfinished + (endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece)).split(
      LINE_END,
    );
    endedInReturn = piece.endsWith('\r');
    const tooLong = lines.findIndex((line) => line.length > LIMITS.rowCharacters);
    if (tooLong >= 0) {
      yield lines.slice(0, tooLong);
      throw rowTooLong(lineCount + tooLong + 1);
    }
    unfinished = lines.pop() ?? '';
    lineCount += lines.length;
    yield lines;
  }
  yield [withoutEndPadding(unfinished)];
}
