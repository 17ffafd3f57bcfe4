import { isAscii } from 'node:buffer';
import { LIMITS } from '@/lib/core/limits';
import { readBlocks } from '@/lib/formats/blocks';
import type { ByteSource } from '@/lib/formats/source';
import type { Encoding } from '@/lib/formats/table/structure';
import { formatMegabytes, UnreadableFile } from '@/lib/formats/unreadable-file';

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: readonly [hex: string, encoding: Encoding][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

function markedEncoding(head: Buffer): Encoding | undefined {
  const opening = head.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([hex]) => opening.startsWith(hex))?.[1];
}

/** Every file of checks is rich in digits, and how they are written tells these encodings apart. */
function encodingOfDigits(head: Buffer): Encoding | undefined {
  let [ascii, ebcdic, littleEndian, bigEndian] = [0, 0, 0, 0];
  head.forEach((byte, index) => {
    if (byte >= 0xf0 && byte <= 0xf9) ebcdic++;
    if (byte < 0x30 || byte > 0x39) return;
    ascii++;
    if (index % 2 === 0 && head[index + 1] === 0) littleEndian++;
    if (index % 2 === 1 && head[index - 1] === 0) bigEndian++;
  });
  // EBCDIC's digits are common letters in Cyrillic and Greek, while ASCII's are control codes in EBCDIC.
  if (ebcdic > ascii * 10) return 'ebcdic';
  if (littleEndian > ascii * 0.9) return 'utf-16le';
  return bigEndian > ascii * 0.9 ? 'utf-16be' : undefined;
}

/** Where a block's last character starts, if the next block may hold the rest of it. */
function endOfWholeCharacters(bytes: Buffer): number {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
}

/** The characters beyond ASCII that are sound UTF-8, less those that are not. */
function utf8Balance(bytes: Buffer): number {
  if (isAscii(bytes)) return 0;
  const wide = bytes.toString().match(/[^\0-\x7f]/g) ?? [];
  return wide.length - 2 * wide.filter((character) => character === '\ufffd').length;
}

/**
 * One pass over the whole file, since its only accented letter may be in its last row. It goes by the
 * majority, so that a stray byte is reported on its own line and does not garble every other name.
 */
async function survey(source: ByteSource): Promise<{ isMostlyUtf8: boolean }> {
  let [sizeBytes, balance] = [0, 0];
  let held: Buffer = Buffer.alloc(0);
  for await (const block of readBlocks(source)) {
    sizeBytes += block.length;
    if (sizeBytes > LIMITS.uploadBytes) {
      const limit = formatMegabytes(LIMITS.uploadBytes);
      throw new UnreadableFile('file_too_large', `The file is over ${limit}. Split it into smaller files.`);
    }
    const bytes = held.length > 0 ? Buffer.concat([held, block]) : block;
    const end = endOfWholeCharacters(bytes);
    balance += utf8Balance(bytes.subarray(0, end));
    held = bytes.subarray(end);
  }
  return { isMostlyUtf8: balance + utf8Balance(held) >= 0 };
}

/** Enough to read the ASCII in a file's first block, without a pass over the rest. */
export function guessEncoding(head: Buffer): Encoding {
  return (
    markedEncoding(head) ?? encodingOfDigits(head) ?? (utf8Balance(head) >= 0 ? 'utf-8' : 'windows-1252')
  );
}

export interface SettledEncoding {
  encoding: Encoding;
  /** Nothing showed the encoding, except that it is not UTF-8. So the text may be in any code page. */
  isAssumedWestern: boolean;
}

/** A byte-order mark beats the mapping: it describes this file, and the mapping an earlier one. */
export async function settleEncoding(
  source: ByteSource,
  head: Buffer,
  declared: Encoding | 'auto',
): Promise<SettledEncoding> {
  const { isMostlyUtf8 } = await survey(source);
  const known = markedEncoding(head) ?? (declared === 'auto' ? encodingOfDigits(head) : declared);
  const isAssumedWestern = known === undefined && !isMostlyUtf8;
  return { encoding: known ?? (isMostlyUtf8 ? 'utf-8' : 'windows-1252'), isAssumedWestern };
}
