import { type Box, percentile, widthOf } from './box';
import { findRuns } from './marks';
import { DARK, INCH, type Page } from './page';

const SHORTEST_RULE = INCH / 2;
const THICKEST_RULE = 8;

/** A rule that is not quite level runs on, a row higher or lower, past the end of its longest stretch. */
const OVERRUN = INCH / 2;

function columnsThrough({ width, ink }: Page, run: Box): { start: number; length: number }[] {
  const isInk = (dot: number): boolean => (ink[dot] ?? 0) >= DARK;
  const columnAt = (dot: number): { start: number; length: number } => {
    let [start, end] = [dot, dot];
    while (isInk(start - width) && dot - start <= THICKEST_RULE * width) start -= width;
    while (isInk(end + width) && end - dot <= THICKEST_RULE * width) end += width;
    return { start, length: (end - start) / width + 1 };
  };

  const row = run.top * width;
  const columns = Array.from({ length: widthOf(run) }, (_, index) => columnAt(row + run.left + index));
  for (const [edge, step] of [
    [run.left, -1],
    [run.right - 1, 1],
  ] as const) {
    for (let distance = 1; distance <= OVERRUN; distance++) {
      const dot = row + edge + distance * step;
      const inked = [dot, dot - width, dot + width].find(isInk);
      if (inked === undefined) break;
      columns.push(columnAt(inked));
    }
  }
  return columns;
}

/** Rubs out borders and underlines in place, but not where a letter touches or crosses them. */
export function eraseRules(page: Page): void {
  const rules = findRuns(page)
    .filter((run) => widthOf(run) >= SHORTEST_RULE)
    .flatMap((run) => {
      const columns = columnsThrough(page, run);
      const thickness = percentile(
        columns.map(({ length }) => length),
        0.3,
      );
      return thickness > THICKEST_RULE ? [] : columns.filter(({ length }) => length <= thickness + 1);
    });
  for (const { start, length } of rules) {
    for (let row = -1; row <= length; row++) page.ink[start + row * page.width] = 0;
  }
}
