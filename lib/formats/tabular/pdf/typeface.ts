import { processWide } from '@/lib/core/process-wide';
import { loadFont } from '@/lib/formats/fonts';

export const MISSING_GLYPH = '\uFFFD';

export interface Typeface {
  bytes: Buffer;
  /** The text on one line, with `MISSING_GLYPH` for each character that the font cannot draw. */
  printable(text: string): string;
  /** At a size of one point, without kerning. */
  widthOf(text: string): number;
}

export type Typefaces = Record<'regular' | 'bold', Typeface>;

async function loadTypeface(file: string): Promise<Typeface> {
  const { font, bytes } = await loadFont(file);
  return {
    bytes,
    printable: (text) =>
      text
        .normalize('NFC')
        .replace(/\s+/g, ' ')
        .replace(/[^ -~]/gu, (character) =>
          font.charToGlyphIndex(character) > 0 ? character : MISSING_GLYPH,
        ),
    widthOf(text) {
      let units = 0;
      for (const character of text) units += font.charToGlyph(character).advanceWidth ?? 0;
      return units / font.unitsPerEm;
    },
  };
}

export function loadTypefaces(): Promise<Typefaces> {
  return processWide('pdf typefaces', async () => ({
    regular: await loadTypeface('DejaVuSansCondensed.ttf'),
    bold: await loadTypeface('DejaVuSansCondensed-Bold.ttf'),
  }));
}
