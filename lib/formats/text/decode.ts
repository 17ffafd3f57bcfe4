import iconv from 'iconv-lite';
import { readBlocks } from '@/lib/formats/blocks';
import type { ByteSource } from '@/lib/formats/source';
import type { Encoding } from '@/lib/formats/table/structure';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { decodeEbcdic } from './ebcdic';
import { guessEncoding, type SettledEncoding, settleEncoding } from './encoding';

export interface TextFile extends Pick<SettledEncoding, 'isAssumedWestern'> {
  /** The text of the first block, from which a delimiter or a record length is judged. */
  opening: string;
  /** All the text, from its first character. */
  pieces: AsyncIterable<string>;
}

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** NUL is left out, since mainframes fill unused fields with it. */
const BINARY_CHARACTERS = /[^\P{Cc}\0\s]|\ufffd/gu;
const MOST_BINARY_SHARE = 0.05;

function createDecoder(encoding: Encoding): Decoder {
  return encoding === 'ebcdic' ? { write: decodeEbcdic, end: () => '' } : iconv.getDecoder(encoding);
}

async function* decodeAll(source: ByteSource, encoding: Encoding): AsyncGenerator<string> {
  const decoder = createDecoder(encoding);
  for await (const block of readBlocks(source)) yield decoder.write(block);
  yield decoder.end() ?? '';
}

export function decodeHead(head: Buffer): string {
  return createDecoder(guessEncoding(head)).write(head);
}

/** For a format whose delimiters may be control characters, which `openText` takes for a binary file. */
export async function decodeText(
  source: ByteSource,
  head: Buffer,
  declared: Encoding | 'auto',
): Promise<TextFile> {
  const { encoding, isAssumedWestern } = await settleEncoding(source, head, declared);
  return {
    opening: createDecoder(encoding).write(head),
    pieces: decodeAll(source, encoding),
    isAssumedWestern,
  };
}

export async function openText(
  source: ByteSource,
  head: Buffer,
  declared: Encoding | 'auto',
): Promise<TextFile> {
  const file = await decodeText(source, head, declared);
  const { opening } = file;
  if ((opening.match(BINARY_CHARACTERS)?.length ?? 0) > Math.max(2, opening.length * MOST_BINARY_SHARE)) {
    throw new UnreadableFile(
      'unsupported_file',
      'This is not a text file, or not in the encoding that the mapping names. Save or export the checks as CSV, plain text or an Excel workbook.',
    );
  }
  return file;
}
