import type { CalendarDate } from '@/lib/core/dates';
import { writeRecord } from '@/lib/formats/fixed-record';
import type { ItemImages } from '@/lib/formats/presented/item';
import { writeDate } from './dates';
import type { OutgoingRecord } from './encode-record';
import { IMAGE_VIEW_DATA, IMAGE_VIEW_DATA_LENGTH_DIGITS, IMAGE_VIEW_DETAIL } from './item-records';

/** The bank that writes the file, and its bundle, which together with the sequence number identify an image. */
export interface ImageOwner {
  originRouting: string;
  businessDate: CalendarDate;
}

const ACTUAL_CHECK = 1;
const TIFF_GROUP_4 = { formatIndicator: 0, compressionAlgorithm: 0 };
const FULL_VIEW = 0;

/** An image and no paper, or neither. */
export function documentationTypeOf(images: ItemImages | undefined): 'G' | 'K' {
  return images?.front || images?.back ? 'G' : 'K';
}

function writeView(image: Uint8Array, side: number, owner: ImageOwner, sequence: string): OutgoingRecord[] {
  const digits = IMAGE_VIEW_DATA_LENGTH_DIGITS;
  const detail = writeRecord(IMAGE_VIEW_DETAIL, {
    imageIndicator: ACTUAL_CHECK,
    creatorRoutingNumber: owner.originRouting,
    creatorDate: writeDate(owner.businessDate),
    ...TIFF_GROUP_4,
    dataSize: image.length,
    viewSideIndicator: side,
    viewDescriptor: FULL_VIEW,
    digitalSignatureIndicator: 0,
  });
  const fixedPart = writeRecord(IMAGE_VIEW_DATA, {
    eceInstitutionRoutingNumber: owner.originRouting,
    bundleBusinessDate: writeDate(owner.businessDate),
    itemSequenceNumber: sequence,
    clippingOrigin: 0,
  });
  // The detail record has already refused an image whose length needs more digits than this.
  const lengths =
    '0'.repeat(digits.key + digits.signature) + String(image.length).padStart(digits.image, '0');
  return [detail, { text: fixedPart + lengths, image }];
}

export function writeImages(
  images: ItemImages | undefined,
  owner: ImageOwner,
  sequence: string,
): OutgoingRecord[] {
  return [images?.front, images?.back].flatMap((image, side) =>
    image ? writeView(image, side, owner, sequence) : [],
  );
}
