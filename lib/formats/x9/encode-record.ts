import { encodeEbcdic } from '@/lib/formats/text/ebcdic';
import { PREFIX_BYTES } from './dialect';
import type { X9FileOptions } from './outgoing';

/** A record's text, and for an image the bytes after it, which are never transcoded. */
export type OutgoingRecord = string | { text: string; image: Uint8Array };

function prefixFor(length: number): Uint8Array {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32BE(length);
  return prefix;
}

export function encodeRecords(
  records: readonly OutgoingRecord[],
  { encoding = 'ebcdic', framing = 'prefixed' }: X9FileOptions,
): Uint8Array {
  const encode = (text: string): Uint8Array =>
    encoding === 'ebcdic' ? encodeEbcdic(text) : Buffer.from(text);
  const framed = records.flatMap((record) => {
    const parts = typeof record === 'string' ? [encode(record)] : [encode(record.text), record.image];
    if (framing === 'prefixed') parts.unshift(prefixFor(parts.reduce((sum, part) => sum + part.length, 0)));
    if (framing === 'lines') parts.push(encode('\n'));
    return parts;
  });
  return Buffer.concat(framed);
}
