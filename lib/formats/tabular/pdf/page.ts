/** US Letter on its side, in points. */
export const PAGE = { width: 792, height: 612, margin: 36 };
export const BODY = { width: PAGE.width - 2 * PAGE.margin, bottom: PAGE.height - PAGE.margin - 12 };

/** A line's height, in multiples of the type's size. */
export const LEADING = 1.3;

export interface Lettering {
  face: 'regular' | 'bold';
  size: number;
  muted?: boolean;
}

/** One line of text, placed by its top left corner. */
export interface PlacedText extends Lettering {
  text: string;
  x: number;
  y: number;
}

export interface PageContent {
  texts: PlacedText[];
  /** Each runs across the body. */
  rules: { y: number; strong: boolean }[];
}
