import sharp from 'sharp';
import { around, gapAcross, gapDown, heightOf, widthOf } from './box';
import type { Mark } from './marks';
import type { Phrase } from './phrases';
import type { Sheet } from './sheet';

/** One way to show a phrase to the engine. Each draws different mistakes from it. */
export interface View {
  /** Paper above and below, in heights of a capital. The engine scales what it is given, so this sets the zoom. */
  margin: number;
  /** Paper at each end. With too little the engine drops a thin first letter, and with much it sees quotes. */
  indent: number;
  stretch: number;
  blur: number;
  /** Above 1 thins the strokes, and below 1 thickens them. */
  thinning: number;
  /** Keeps punctuation and the crumbs of faint letters, and dirt with them. */
  keepsSpecks: boolean;
}

export interface Rendering {
  image: Buffer;
  /** The column of the sheet that a column of the image shows. */
  toSheet: (column: number) => number;
}

const IMAGE_HEIGHT = 48;
const WIDEST_IMAGE = 4000;

function specksOf(sheet: Sheet, phrase: Phrase, keepsAll: boolean): Mark[] {
  const { size, baseline } = phrase;
  // The dot of an i, or the foot of an L that has lost its hairline.
  const belongsToLetter = (speck: Mark): boolean =>
    phrase.marks.some((mark) => {
      if (gapAcross(speck, mark) < 0) return gapDown(speck, mark) <= size / 4 && speck.top < mark.bottom;
      return (
        gapAcross(speck, mark) <= size / 6 &&
        gapDown(speck, mark) < 0 &&
        Math.max(widthOf(speck), heightOf(speck)) >= size / 5
      );
    });
  const isDash = (speck: Mark): boolean =>
    widthOf(speck) >= 2 * heightOf(speck) && speck.bottom < baseline - size / 5;
  const letters = around(phrase.marks);
  const specks = sheet.specks.filter(
    (speck) =>
      gapAcross(speck, letters) <= size / 6 &&
      speck.top >= baseline - 1.15 * size &&
      speck.bottom <= baseline + 0.25 * size,
  );
  const isInColon = (speck: Mark): boolean =>
    specks.some(
      (other) =>
        other !== speck &&
        Math.abs(other.left - speck.left) <= 1 &&
        Math.abs(Math.max(other.bottom, speck.bottom) - baseline) <= 1,
    );
  return specks.filter((speck) => keepsAll || belongsToLetter(speck) || isDash(speck) || isInColon(speck));
}

/** Draws the phrase alone on clean paper, as a PGM image. */
export async function renderPhrase(sheet: Sheet, phrase: Phrase, view: View): Promise<Rendering> {
  const { size, baseline } = phrase;
  const marks = [...phrase.marks, ...specksOf(sheet, phrase, view.keepsSpecks)];
  const inked = around(marks);
  const left = inked.left - Math.ceil(size * view.indent);
  const top = Math.min(inked.top - 1, Math.round(baseline - size * (1 + view.margin)));
  const width = inked.right + Math.ceil(size * view.indent) - left;
  const height = Math.max(inked.bottom + 1, Math.round(baseline + size * view.margin)) - top;

  const paper = new Uint8Array(width * height).fill(255);
  for (const run of marks.flatMap((mark) => mark.runs)) {
    // A dot further on every side, for the grey edge that straightening gave the stroke.
    for (let y = run.top - 1; y <= run.bottom; y++) {
      for (let x = run.left - 1; x <= run.right; x++) {
        paper[(y - top) * width + x - left] = 255 - (sheet.page.ink[y * sheet.page.width + x] ?? 0);
      }
    }
  }

  const imageWidth = Math.min(WIDEST_IMAGE, Math.ceil((width * view.stretch * IMAGE_HEIGHT) / height));
  const pixels = await sharp(paper, { raw: { width, height, channels: 1 } })
    .resize(imageWidth, IMAGE_HEIGHT, { fit: 'fill' })
    .blur(view.blur > 0 && { sigma: view.blur, minAmplitude: 0.05 })
    .toColourspace('b-w')
    .raw()
    .toBuffer();
  const tones = Uint8Array.from({ length: 256 }, (_, tone) => 255 - 255 * (1 - tone / 255) ** view.thinning);
  return {
    image: Buffer.concat([
      Buffer.from(`P5 ${imageWidth} ${IMAGE_HEIGHT} 255\n`),
      pixels.map((tone) => tones[tone] ?? tone),
    ]),
    toSheet: (column) => left + (column * width) / imageWidth,
  };
}
