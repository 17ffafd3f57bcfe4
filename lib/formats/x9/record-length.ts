import { LIMITS } from '@/lib/core/limits';
import { readField } from '@/lib/formats/fixed-record';
import type { ByteCursor } from './byte-cursor';
import { decode, type Dialect, isLineEnd } from './dialect';
import { LATEST_IMAGE_START, locateImage } from './image-data';
import { CHECK_ADDENDUM_B, CREDIT, IMAGE_VIEW_DATA, RETURN_ADDENDUM_C, USER_RECORD } from './item-records';
import { RECORD_BYTES } from './layout';

type Encoding = Dialect['encoding'];

const RECORD_START = /^[\r\n]*\d\d/;
const RECORD_START_BYTES = 4;

/** The records that can follow an image, by enough of their digits that no picture will look like one. */
const RECORD_AFTER_IMAGE = /50[0-3][\d ]{9}\d{8}|25.{16}[\d*-]{9}.{20}\d{10}|31[\d*-]{9}.{20}\d{10}|70\d{16}/;
const FIRST_SEARCH_BYTES = 4096;

async function startsRecord(cursor: ByteCursor, offset: number, encoding: Encoding): Promise<boolean> {
  const bytes = await cursor.peek(offset + RECORD_START_BYTES);
  return RECORD_START.test(decode(bytes.subarray(offset), encoding));
}

/** Should this pass over a check, the bundle's total will disagree, and the file be rejected. */
async function searchPastImage(cursor: ByteCursor, encoding: Encoding): Promise<number | null> {
  for (let reach = FIRST_SEARCH_BYTES; reach < 2 * LIMITS.x9RecordBytes; reach *= 2) {
    const bytes = await cursor.peek(reach);
    const offset = decode(bytes.subarray(2), encoding).search(RECORD_AFTER_IMAGE);
    if (offset >= 0) return offset + 2;
    if (bytes.length < reach) break;
  }
  return null;
}

/** An image can hold any byte, so only its own lengths, or failing them the next record, show its end. */
async function measureImageRecord(cursor: ByteCursor, encoding: Encoding): Promise<number | null> {
  const place = locateImage(await cursor.peek(LATEST_IMAGE_START), encoding);
  const isSound = place !== null && (await startsRecord(cursor, place.end, encoding));
  return isSound ? place.end : searchPastImage(cursor, encoding);
}

async function measureLine(cursor: ByteCursor, encoding: Encoding): Promise<number | null> {
  const bytes = await cursor.peek(LIMITS.rowCharacters);
  const length = bytes.findIndex((byte) => isLineEnd(byte, encoding));
  if (length >= 0) return length;
  return bytes.length < LIMITS.rowCharacters ? bytes.length : null;
}

/** What the record says of its own length, where its type is not always 80 bytes. */
function declaredLength(record: string): number {
  switch (record.slice(0, 2)) {
    case CHECK_ADDENDUM_B.type:
    case RETURN_ADDENDUM_C.type:
      return (
        CHECK_ADDENDUM_B.length + Number(readField(record, CHECK_ADDENDUM_B.fields.imageReferenceKeyLength))
      );
    case USER_RECORD.type:
      return USER_RECORD.length + Number(readField(record, USER_RECORD.fields.userDataLength));
    case CREDIT.type:
      return CREDIT.length;
    default:
      return RECORD_BYTES;
  }
}

/** Older editions fill the variable records to 80 bytes, so a declared length must lead to another record. */
async function measureBareRecord(cursor: ByteCursor, record: string, encoding: Encoding): Promise<number> {
  const length = declaredLength(record);
  const isOther = Number.isInteger(length) && length > 2 && length !== RECORD_BYTES;
  const isPossible = isOther && length <= LIMITS.x9RecordBytes;
  return isPossible && (await startsRecord(cursor, length, encoding)) ? length : RECORD_BYTES;
}

/** The length of the next record in a file without prefixes, or null if its end cannot be found. */
export async function measureRecord(
  cursor: ByteCursor,
  { encoding, framing }: Dialect,
): Promise<number | null> {
  const record = decode(await cursor.peek(RECORD_BYTES), encoding);
  if (record.startsWith(IMAGE_VIEW_DATA.type)) return measureImageRecord(cursor, encoding);
  return framing === 'lines' ? measureLine(cursor, encoding) : measureBareRecord(cursor, record, encoding);
}
