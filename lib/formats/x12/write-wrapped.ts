import iconv from 'iconv-lite';

const LINE = /.{1,80}/gsu;

/**
 * An interchange in lines of 80 characters, the last filled with blanks. Readers of such files count
 * bytes, and some senders' delimiters lie outside ASCII, so the encoding has one byte for each character.
 */
export function writeWrapped(interchange: string): Uint8Array {
  const lines =
    interchange
      .trim()
      .replace(/[\u{10000}-\u{10FFFF}]/gu, '?')
      .match(LINE) ?? [];
  return iconv.encode(lines.map((line) => `${line.padEnd(80)}\r\n`).join(''), 'windows-1252');
}
