import { possibleOpenings } from '@/lib/formats/text/openings';

const OPENING_BYTES = 2048;

/** A list of checks may begin with `01,` too, so the version or the group header must bear it out. */
const FILE_HEADER = /^\s*01 *,/;
const VERSION_2 = /^\s*01 *(,[^,\r\n]*){2}, *\d{6,8} *(,[^,\r\n]*){4}, *2 *\//;
const GROUP_HEADER = /[\s/]02 *(,[^,\r\n]*){2}, *[1-4]? *, *\d{6} *(,[ \d:]*(,[ A-Z]*(, *[1-4]? *)?)?)?\//;
const GROUP_HEADER_WITHOUT_SLASH =
  /^[^\r\n]*, *2\s+02(,[^,\r\n]*){2},[1-4],\d{6},\d{0,4},([A-Z]{3})?,[1-4]?\s/;

export function isBai2(head: Buffer): boolean {
  return possibleOpenings(head, OPENING_BYTES).some(
    (text) =>
      FILE_HEADER.test(text) &&
      [VERSION_2, GROUP_HEADER, GROUP_HEADER_WITHOUT_SLASH].some((shape) => shape.test(text)),
  );
}
