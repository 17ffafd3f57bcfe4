import { toEbcdic } from './formats';

/** X9 records placed by position, without the product's layouts, so that tests can hold those to account. */

export type TestRecord = string | { text: string; image: Uint8Array };

export function record(type: string, fields: Record<number, string>, length = 80): string {
  return Object.entries(fields)
    .reduce((text, [start, value]) => text.padEnd(Number(start) - 1) + value, type)
    .padEnd(length);
}

export const zeros = (value: number, width: number): string => String(value).padStart(width, '0');

export function check(cents: number, serial = '7001', onUs = '5510022/'): string {
  const micr = { 3: serial.padStart(15), 19: '071000301', 28: onUs.padStart(20) };
  return record('25', { ...micr, 48: zeros(cents, 10), 58: `0009${serial}` });
}

export function image(
  side: 0 | 1,
  bytes: Uint8Array,
  lengths = `000000000${zeros(bytes.length, 7)}`,
): TestRecord[] {
  return [
    record('50', { 3: '1', 4: '271000013', 13: '20270312', 32: `${side}00` }),
    { text: record('52', { 3: '271000013' }, 101) + lengths, image: bytes },
  ];
}

interface Declared {
  cents: number;
  items?: number;
  collectionType?: string;
  recordType?: string;
  creditIndicator?: string;
}

/** One bundle in one cash letter, so that the first record of `body` is the file's fourth. */
export function x9File(body: TestRecord[], declared: Declared): TestRecord[] {
  const { cents, items = 1, collectionType = '01', recordType = 'I', creditIndicator = ' ' } = declared;
  const heading = { 3: collectionType, 5: '071000301', 14: '271000013' };
  return [
    record('01', { 3: '03P071000301271000013202703130130N' }),
    record('10', { ...heading, 23: '20270312', 43: recordType }),
    record('20', { ...heading, 23: '20270311' }),
    ...body,
    record('70', { 3: zeros(items, 4), 7: zeros(cents, 12), 56: creditIndicator }),
    record('90', { 3: '000001', 9: zeros(items, 8), 17: zeros(cents, 14), 66: creditIndicator }),
    record('99', {
      3: '000001',
      9: zeros(body.length + 6, 8),
      17: zeros(items, 8),
      25: zeros(cents, 16),
      65: creditIndicator,
    }),
  ];
}

export const FRAMINGS = ['big-endian', 'little-endian', 'LF', 'CRLF', 'trimmed', 'bare'] as const;

export function frame(
  records: TestRecord[],
  framing: (typeof FRAMINGS)[number] = 'big-endian',
  encoding = 'ascii',
): Buffer {
  const encode = (text: string): Buffer =>
    encoding === 'ascii' ? Buffer.from(text, 'latin1') : toEbcdic(text);
  return Buffer.concat(
    records.flatMap((one) => {
      const bytes =
        typeof one === 'string'
          ? encode(framing === 'trimmed' ? one.trimEnd() : one)
          : Buffer.concat([encode(one.text), one.image]);
      const prefix = Buffer.alloc(4);
      prefix.writeUInt32BE(bytes.length);
      if (framing === 'big-endian') return [prefix, bytes];
      if (framing === 'little-endian') return [prefix.reverse(), bytes];
      return framing === 'bare' ? [bytes] : [bytes, encode(framing === 'CRLF' ? '\r\n' : '\n')];
    }),
  );
}
