import { readHead } from '@/lib/formats/blocks';
import type { ByteSource } from '@/lib/formats/source';
import { decodeHead } from '@/lib/formats/text/decode';
import { findDelimiters } from './find-delimiters';

/** True if the file starts with a whole ISA, which no table of checks does. */
export async function isX12(source: ByteSource): Promise<boolean> {
  const opening = decodeHead(await readHead(source));
  return findDelimiters(opening.trimStart().replace(/\r\n?/g, '\n')) !== null;
}
