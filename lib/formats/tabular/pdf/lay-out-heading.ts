import { countOf } from '@/lib/core/text';
import { cellText } from '../cell-text';
import type { TableHead } from '../table';
import { wrapText } from './fit-text';
import { BODY, LEADING, type Lettering, PAGE, type PlacedText } from './page';
import type { Typefaces } from './typeface';

const FIGURES_ACROSS = 6;
const GAP = 8;

const SMALL: Lettering = { face: 'regular', size: 8, muted: true };

/** What stands above the table on the first page, and where it ends. */
export function layOutHeading(head: TableHead, faces: Typefaces): { texts: PlacedText[]; bottom: number } {
  const texts: PlacedText[] = [];
  function write(
    text: string,
    lettering: Lettering,
    top: number,
    x = PAGE.margin,
    width = BODY.width,
  ): number {
    const [face, lineHeight] = [faces[lettering.face], lettering.size * LEADING];
    const lines = wrapText(face.printable(text), face, width / lettering.size);
    texts.push(...lines.map((line, index) => ({ ...lettering, text: line, x, y: top + index * lineHeight })));
    return top + lines.length * lineHeight;
  }

  let y = write(head.issuer, { face: 'bold', size: 9, muted: true }, PAGE.margin);
  y = write(head.title, { face: 'bold', size: 16 }, y + 2);
  y = write(
    [...head.filters, countOf(head.rowCount, 'row')].join(' · '),
    { face: 'regular', size: 9 },
    y + 2,
  );
  for (const note of head.notes) y = write(note, SMALL, y + 2);

  const width = BODY.width / FIGURES_ACROSS;
  let top = y;
  for (const [index, { label, type, value, count }] of head.figures.entries()) {
    if (index % FIGURES_ACROSS === 0) top = y + GAP;
    const place = [PAGE.margin + (index % FIGURES_ACROSS) * width, width - GAP] as const;
    let bottom = write(label, SMALL, top, ...place);
    bottom = write(cellText(type, value, head.timeZone) || '—', { face: 'bold', size: 10 }, bottom, ...place);
    if (count !== null) bottom = write(countOf(count, 'item'), SMALL, bottom, ...place);
    y = Math.max(y, bottom);
  }
  return { texts, bottom: y + GAP };
}
