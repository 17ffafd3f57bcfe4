import type { Sharp } from 'sharp';
import { LIMITS } from '@/lib/core/limits';

/** TIFF in both byte orders, PNG and JPEG. Tested first, so that no other decoder, such as SVG's, sees the bytes. */
const SIGNATURES = [
  [0x49, 0x49, 0x2a, 0x00],
  [0x4d, 0x4d, 0x00, 0x2a],
  [0x89, 0x50, 0x4e, 0x47],
  [0xff, 0xd8, 0xff],
];

/** Runs `decode` on an image from outside. Null when it is damaged, too large or not a scan. */
export async function openImage<Result>(
  image: Uint8Array,
  decode: (opened: Sharp) => Promise<Result>,
): Promise<Result | null> {
  if (!SIGNATURES.some((signature) => signature.every((byte, index) => image[index] === byte))) return null;
  const { default: sharp } = await import('sharp');
  // No image is opened twice, so the cache would only hold memory.
  sharp.cache(false);
  // Scanners write private tags that draw a warning, and their images are good.
  const opened = sharp(image, { limitInputPixels: LIMITS.checkImagePixels, failOn: 'error' });
  return decode(opened).catch(() => null);
}
