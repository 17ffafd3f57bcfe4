import { decodeEbcdic } from '@/lib/formats/text/ebcdic';
import { RECORD_BYTES } from './layout';

export const PREFIX_BYTES = 4;
/** Enough to see a file header, and the type of the record after it. */
export const OPENING_BYTES = RECORD_BYTES + 2 * PREFIX_BYTES;

/** How one file is written. The standard asks for big-endian prefixes, and senders use all of these. */
export interface Dialect {
  encoding: 'ebcdic' | 'ascii';
  framing: 'prefixed' | 'prefixed_little_endian' | 'lines' | 'bare';
}

const ENCODINGS = ['ebcdic', 'ascii'] as const;

/** A file without prefixes has only its header's shape to tell it from a fixed-width list of checks. */
const FILE_HEADER_SHAPES = [/^01[\d ]{2}[TP][\d ]{18}\d{8}/, /^01.{21}20\d{6}.{49}[\r\n]*10\d\d/];

/** An EBCDIC file may have its own line ends, or those of the machine that last copied it. */
const LINE_ENDS = { ascii: [0x0a, 0x0d], ebcdic: [0x0a, 0x0d, 0x15, 0x25] };
const PADDING = { ascii: [0x00, 0x1a, 0x20], ebcdic: [0x00, 0x1a, 0x20, 0x40] };

export function decode(bytes: Buffer, encoding: Dialect['encoding']): string {
  return encoding === 'ebcdic' ? decodeEbcdic(bytes) : bytes.toString('latin1');
}

export function isLineEnd(byte: number, encoding: Dialect['encoding']): boolean {
  return LINE_ENDS[encoding].includes(byte);
}

export function isPadding(bytes: Buffer, encoding: Dialect['encoding']): boolean {
  return bytes.every((byte) => PADDING[encoding].includes(byte) || isLineEnd(byte, encoding));
}

function findPrefix(opening: Buffer): Dialect['framing'] | null {
  if (opening.length < PREFIX_BYTES) return null;
  if (opening.readUInt32BE() === RECORD_BYTES) return 'prefixed';
  return opening.readUInt32LE() === RECORD_BYTES ? 'prefixed_little_endian' : null;
}

/** Null unless the bytes open with an X9 file header. */
export function findDialect(head: Buffer): Dialect | null {
  const opening = head.subarray(0, OPENING_BYTES);
  const prefix = findPrefix(opening);
  for (const encoding of ENCODINGS) {
    const text = decode(opening, encoding);
    if (prefix && text.startsWith('01', PREFIX_BYTES)) return { encoding, framing: prefix };
    if (!FILE_HEADER_SHAPES.some((shape) => shape.test(text))) continue;
    const hasLineEnd = opening.subarray(0, RECORD_BYTES + 1).some((byte) => isLineEnd(byte, encoding));
    return { encoding, framing: hasLineEnd ? 'lines' : 'bare' };
  }
  return null;
}
