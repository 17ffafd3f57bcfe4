import { encodeEbcdic } from '../text/ebcdic';
import { type ArpItem, completeRecord, paidRecord } from './records';

export interface ArpOptions {
  kind: 'paid' | 'complete';
  encoding: 'ascii' | 'ebcdic';
  /** Without them the records run on, as a mainframe's fixed blocks do. */
  lineEnds: boolean;
}

const RECORDS = { paid: paidRecord, complete: completeRecord };

const ENCODINGS = {
  ascii: { lineEnd: '\r\n', encode: (text: string) => Buffer.from(text, 'ascii') },
  ebcdic: { lineEnd: '\n', encode: encodeEbcdic },
};

/** The format has no header or trailer, so a period without items is an empty file. */
export async function* writeArpFile(
  batches: AsyncIterable<readonly ArpItem[]> | Iterable<readonly ArpItem[]>,
  { kind, encoding, lineEnds }: ArpOptions,
): AsyncGenerator<Uint8Array> {
  const { lineEnd, encode } = ENCODINGS[encoding];
  const ending = lineEnds ? lineEnd : '';
  for await (const items of batches) yield encode(items.map((item) => RECORDS[kind](item) + ending).join(''));
}
