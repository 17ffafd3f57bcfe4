import { LIMITS } from '@/lib/core/limits';
import type { ByteSource } from '@/lib/formats/source';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { ByteCursor } from './byte-cursor';
import {
  decode,
  type Dialect,
  findDialect,
  isLineEnd,
  isPadding,
  OPENING_BYTES,
  PREFIX_BYTES,
} from './dialect';
import { FILE_CONTROL } from './envelope-records';
import { RECORD_BYTES } from './layout';
import { measureRecord } from './record-length';

/** One record, cut from its file. */
export interface Frame {
  /** Counts records from 1. */
  line: number;
  type: string;
  /** Its first 80 characters, all printable. No field that is read as text lies beyond them. */
  text: string;
  bytes: Buffer;
  encoding: Dialect['encoding'];
}

const PADDING_STEP_BYTES = 64 * 1024;

function brokenRecord(line: number): UnreadableFile {
  const message =
    'This record is cut short or damaged, and nothing after it can be read. Ask the sender for the file again, transferred as binary.';
  return new UnreadableFile('broken_record', message, line);
}

/** Mainframes fill unused fields with NULs. Any other stray byte must not pass for a blank or a digit. */
function printable(text: string): string {
  return text.replace(/[^ -~]/g, (character) => (character === '\0' ? ' ' : '?'));
}

async function takePrefix(cursor: ByteCursor, { framing }: Dialect): Promise<number | null> {
  const prefix = await cursor.peek(PREFIX_BYTES);
  if (prefix.length < PREFIX_BYTES) return null;
  cursor.skip(PREFIX_BYTES);
  return framing === 'prefixed' ? prefix.readUInt32BE() : prefix.readUInt32LE();
}

async function skipLineEnds(cursor: ByteCursor, { encoding }: Dialect): Promise<void> {
  for (;;) {
    const bytes = await cursor.peek(RECORD_BYTES);
    const count = bytes.findIndex((byte) => !isLineEnd(byte, encoding));
    cursor.skip(count < 0 ? bytes.length : count);
    if (count >= 0 || bytes.length === 0) return;
  }
}

async function takeFrame(cursor: ByteCursor, dialect: Dialect, line: number): Promise<Frame> {
  const { encoding, framing } = dialect;
  const hasPrefix = framing === 'prefixed' || framing === 'prefixed_little_endian';
  const length = await (hasPrefix ? takePrefix(cursor, dialect) : measureRecord(cursor, dialect));
  if (length === null || length > LIMITS.x9RecordBytes) throw brokenRecord(line);
  const bytes = await cursor.peek(length);
  const text = printable(decode(bytes.subarray(0, RECORD_BYTES), encoding));
  if (bytes.length < length || !/^\d\d/.test(text)) throw brokenRecord(line);
  cursor.skip(length);
  // Only a little-endian prefix can begin with a byte that looks like a line end.
  if (framing !== 'prefixed_little_endian') await skipLineEnds(cursor, dialect);
  return { line, type: text.slice(0, 2), text, bytes, encoding };
}

async function skipFinalPadding(cursor: ByteCursor, { encoding }: Dialect, line: number): Promise<void> {
  for (;;) {
    const bytes = await cursor.peek(PADDING_STEP_BYTES);
    if (bytes.length === 0) return;
    if (!isPadding(bytes, encoding)) {
      const message = 'There is more after the file control record. Ask the sender for the file again.';
      throw new UnreadableFile('trailing_data', message, line);
    }
    cursor.skip(bytes.length);
  }
}

/** Every record of an X9 file, or of several joined end to end. */
export async function* readFrames(source: ByteSource): AsyncGenerator<Frame> {
  const cursor = new ByteCursor(source);
  try {
    let dialect = findDialect(await cursor.peek(OPENING_BYTES));
    if (!dialect) throw new UnreadableFile('unsupported_file', 'This does not open with an X9 file header.');
    for (let line = 1; (await cursor.peek(1)).length > 0; line++) {
      const frame = await takeFrame(cursor, dialect, line);
      yield frame;
      if (frame.type !== FILE_CONTROL.type) continue;
      const following = findDialect(await cursor.peek(OPENING_BYTES));
      if (following) dialect = following;
      else await skipFinalPadding(cursor, dialect, line + 1);
    }
  } finally {
    await cursor.close();
  }
}
