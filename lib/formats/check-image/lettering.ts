import type { Font } from 'opentype.js';
import { loadFont } from '@/lib/formats/fonts';

const FONT_FILES = {
  sans: 'DejaVuSans.ttf',
  bold: 'DejaVuSans-Bold.ttf',
  mono: 'DejaVuSansMono.ttf',
} as const;

export interface Placement {
  x: number;
  /** The baseline. */
  y: number;
  size: number;
  face?: keyof typeof FONT_FILES;
  align?: 'left' | 'centre' | 'right';
  /** Longer text is set smaller, to fit. */
  width?: number;
}

/** Gives an SVG element. */
export type Letter = (text: string, placement: Placement) => string;

const SHARE_LEFT_OF_X = { left: 0, centre: 0.5, right: 1 };

function outline(
  font: Font,
  text: string,
  { x, y, size, align = 'left', width = Infinity }: Placement,
): string {
  const glyphs = Array.from(text, (character) => font.charToGlyph(character));
  const units = glyphs.reduce((sum, glyph) => sum + (glyph.advanceWidth ?? 0), 0);
  const scale = Math.min(size / font.unitsPerEm, width / units);
  let pen = x - units * scale * SHARE_LEFT_OF_X[align];
  const paths = glyphs.map((glyph) => {
    const path = glyph.getPath(pen, y, scale * font.unitsPerEm).toPathData(1);
    pen += (glyph.advanceWidth ?? 0) * scale;
    return path;
  });
  return `<path d="${paths.join('')}"/>`;
}

let fonts: Promise<Record<keyof typeof FONT_FILES, Font>> | undefined;

/** Text becomes outlines here, so it needs no system font, and no character of it reaches the SVG as markup. */
export async function loadLettering(): Promise<Letter> {
  fonts ??= Promise.all([
    loadFont(FONT_FILES.sans),
    loadFont(FONT_FILES.bold),
    loadFont(FONT_FILES.mono),
  ]).then(([sans, bold, mono]) => ({ sans: sans.font, bold: bold.font, mono: mono.font }));
  const loaded = await fonts;
  return (text, placement) => outline(loaded[placement.face ?? 'sans'], text, placement);
}
