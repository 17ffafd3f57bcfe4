import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { withoutEndPadding } from '@/lib/formats/text/lines';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { findDelimiters, HEADER_CHARACTERS } from './find-delimiters';
import { type Delimiters, type Segment, toSegment } from './segments';

export interface FileSegment extends Segment {
  /** Where segments share lines, each counts as a line, so that no two have the same number. */
  line: number;
}

// eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z, and files get joined.
const PADDING = /[\s\0\x1a]*/y;

function notAnInterchange(): UnreadableFile {
  return new UnreadableFile(
    'not_x12',
    'An EDI file starts with an ISA segment of 16 elements, and this one does not. Check that it is the right file, and the right layout.',
  );
}

function segmentTooLong(line: number): UnreadableFile {
  return new UnreadableFile(
    'row_too_long',
    `This segment is longer than ${formatCount(LIMITS.rowCharacters)} characters. End each segment with the character that ends the ISA.`,
    line,
  );
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Divides a file's text, a piece at a time. Each ISA sets the delimiters of what follows it. */
export class SegmentSplitter {
  private text = '';
  private endedInReturn = false;
  private delimiters: Delimiters | null = null;
  private physicalLine = 1;
  private lastLine = 0;

  push(piece: string): Generator<FileSegment> {
    const fresh = this.endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.endedInReturn = piece.endsWith('\r');
    this.text += fresh.replace(/\r\n?/g, '\n');
    return this.take(false);
  }

  /** The last segment may lack its terminator: the trailers show whether anything else is missing. */
  *end(): Generator<FileSegment> {
    this.text = withoutEndPadding(this.text);
    yield* this.take(true);
    if (!this.delimiters) throw notAnInterchange();
  }

  private *take(isLast: boolean): Generator<FileSegment> {
    for (;;) {
      PADDING.lastIndex = 0;
      PADDING.test(this.text);
      this.consume(PADDING.lastIndex);
      if (this.text.length < (isLast ? 1 : HEADER_CHARACTERS)) return;
      if (this.text.startsWith('I')) this.delimiters = findDelimiters(this.text) ?? this.delimiters;
      if (!this.delimiters) throw notAnInterchange();

      const line = Math.max(this.physicalLine, this.lastLine + 1);
      const terminator = this.text.indexOf(this.delimiters.segment);
      const end = terminator < 0 ? this.text.length : terminator;
      if (end > LIMITS.rowCharacters) throw segmentTooLong(line);
      if (terminator < 0 && !isLast) return;

      const written = this.text.slice(0, end).replaceAll('\n', '').trimEnd();
      this.consume(end + this.delimiters.segment.length);
      if (written === '') continue;
      this.lastLine = line;
      const { id, elements } = toSegment(written, this.delimiters);
      yield { id, elements, text: written, line };
    }
  }

  private consume(length: number): void {
    this.physicalLine += countLineEnds(this.text.slice(0, length));
    this.text = this.text.slice(length);
  }
}
