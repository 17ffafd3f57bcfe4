import { openImage } from './open-image';

/** Browsers do not show TIFF. Null for a damaged image. */
export function toPng(image: Uint8Array): Promise<Uint8Array | null> {
  return openImage(image, async (opened) => {
    const { channels } = await opened.metadata();
    return (channels === 1 ? opened.toColourspace('b-w') : opened).png().toBuffer();
  });
}
