import { readFile, realpath } from 'node:fs/promises';
import { invariant } from '@/lib/core/errors';
import { processWide } from '@/lib/core/process-wide';

export const MISSING_GLYPH = '\uFFFD';

export interface Typeface {
  bytes: Buffer;
  /** The text on one line, with `MISSING_GLYPH` for each character that the font cannot draw. */
  printable(text: string): string;
  /** At a size of one point, without kerning. */
  widthOf(text: string): number;
}

export type Typefaces = Record<'regular' | 'bold', Typeface>;

/** Looked for from the running program, because the web build turns `import.meta.url` into its own path. */
async function readFont(file: string): Promise<Buffer> {
  const [, program] = process.argv;
  invariant(program, 'the product is started from a file');
  // Imported by name, `createRequire` would make the web build try to bundle the fonts as code.
  const packages = process.getBuiltinModule('node:module').createRequire(await realpath(program));
  return readFile(packages.resolve(`dejavu-fonts-ttf/ttf/${file}`));
}

async function loadTypeface(file: string): Promise<Typeface> {
  const [{ default: opentype }, bytes] = await Promise.all([import('opentype.js'), readFont(file)]);
  const font = opentype.parse(new Uint8Array(bytes).buffer, { lowMemory: true });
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
