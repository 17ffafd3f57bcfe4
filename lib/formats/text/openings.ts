import { decodeEbcdic } from './ebcdic';

const MARKS_AND_WIDE_ZEROS = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g;

/** A file's first bytes, read as ASCII of any width and as EBCDIC, to know its format by before its encoding. */
export function possibleOpenings(head: Buffer, mostBytes: number): string[] {
  const opening = head.subarray(0, mostBytes);
  return [opening.toString('latin1').replace(MARKS_AND_WIDE_ZEROS, ''), decodeEbcdic(opening)];
}
