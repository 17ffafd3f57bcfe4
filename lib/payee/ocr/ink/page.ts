import { openImage } from '@/lib/formats/check-image/open-image';

/** Every page is brought to this resolution, so that a distance means the same on all. */
export const INCH = 200;

/** A dot at least this dark is ink. It is under half, since straightening spreads a hairline over two rows. */
export const DARK = 100;

const CHECK_WIDTH_INCHES = { least: 5, usual: 7.5, most: 10 };

export interface Page {
  width: number;
  height: number;
  /** Row by row, from 0 for paper to 255 for black. */
  ink: Uint8Array;
}

/** Null for a damaged image. */
export function decodePage(image: Uint8Array): Promise<Page | null> {
  return openImage(image, async (opened) => {
    const { width, density = 0 } = await opened.metadata();
    const { least, usual, most } = CHECK_WIDTH_INCHES;
    const declaredInches = width / density;
    const inches = declaredInches >= least && declaredInches <= most ? declaredInches : usual;
    const { data, info } = await opened
      .flatten({ background: 'white' })
      .resize(Math.round(inches * INCH), most * INCH, { fit: 'inside' })
      .greyscale()
      .negate()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return {
      width: info.width,
      height: info.height,
      ink: new Uint8Array(data.buffer, data.byteOffset, data.length),
    };
  });
}

/** Inks each dot where at least `least` of the nine around it are ink: five wipes a fine screen, two mends faint print. */
export function filterPage({ width, height, ink }: Page, least: number): Page {
  const counts = new Uint8Array(ink.length);
  for (let dot = width + 1; dot < ink.length - width - 1; dot++) {
    if ((ink[dot] ?? 0) < DARK) continue;
    for (let row = dot - width; row <= dot + width; row += width) {
      for (let near = row - 1; near <= row + 1; near++) counts[near] = (counts[near] ?? 0) + 1;
    }
  }
  for (let dot = 0; dot < counts.length; dot++) counts[dot] = (counts[dot] ?? 0) >= least ? 255 : 0;
  return { width, height, ink: counts };
}
