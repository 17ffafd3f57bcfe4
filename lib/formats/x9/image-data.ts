import { decode, type Dialect, isPadding } from './dialect';
import { IMAGE_VIEW_DATA, IMAGE_VIEW_DATA_LENGTH_DIGITS } from './item-records';

const { key, signature, image } = IMAGE_VIEW_DATA_LENGTH_DIGITS;

/** How far into an image view data record its image can begin. */
export const LATEST_IMAGE_START =
  IMAGE_VIEW_DATA.length + key + 10 ** key + signature + 10 ** signature + image;

/** Where the record's own lengths put its image. They come as `0007408`, as `7408   `, and blank for none. */
export function locateImage(
  record: Buffer,
  encoding: Dialect['encoding'],
): { start: number; end: number } | null {
  let [start, end] = [0, IMAGE_VIEW_DATA.length];
  for (const digits of [key, signature, image]) {
    start = end + digits;
    const length = decode(record.subarray(end, start), encoding).trim();
    if (start > record.length || !/^\d*$/.test(length)) return null;
    end = start + Number(length);
  }
  return { start, end };
}

/** Of a record whose lengths disagree, whatever stands in the image's place is kept: it may still open. */
export function extractImage(
  record: Buffer,
  encoding: Dialect['encoding'],
): { bytes: Uint8Array | null; isIntact: boolean } {
  const place = locateImage(record, encoding);
  if (!place) return { bytes: null, isIntact: false };
  const isIntact = place.end <= record.length && isPadding(record.subarray(place.end), encoding);
  const view = record.subarray(place.start, isIntact ? place.end : record.length);
  // Copied, because a view would keep its whole stretch of the file in memory.
  return { bytes: view.length > 0 ? new Uint8Array(view) : null, isIntact };
}
