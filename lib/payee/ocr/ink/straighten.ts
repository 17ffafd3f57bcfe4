import { around, type Box, heightOf } from './box';
import type { Mark } from './marks';
import type { Page } from './page';

const DEGREE = Math.PI / 180;
const STEEPEST_DEGREES = 8;
const STEPS_IN_A_DEGREE = 10;
const LETTER_HEIGHT = { least: 9, most: 50 };

/** The angle, in radians, along which the feet of the letters line up best. */
export function measureSkew(marks: readonly Mark[], { width, height }: Page): number {
  const letters = marks.filter(
    (mark) => heightOf(mark) >= LETTER_HEIGHT.least && heightOf(mark) <= LETTER_HEIGHT.most,
  );
  let best = { angle: 0, sharpness: 0 };
  for (let step = 0; step <= 2 * STEEPEST_DEGREES * STEPS_IN_A_DEGREE; step++) {
    // Outwards from level, so that a tie turns the page least.
    const angle = ((step % 2 === 0 ? 1 : -1) * Math.ceil(step / 2) * DEGREE) / STEPS_IN_A_DEGREE;
    const feet = new Uint16Array(height + 2 * width);
    let sharpness = 0;
    for (const { left, right, bottom } of letters) {
      const row = Math.round(width + bottom - ((left + right) / 2) * Math.tan(angle));
      sharpness += 2 * (feet[row] ?? 0) + (feet[row - 1] ?? 0) + (feet[row + 1] ?? 0);
      feet[row] = (feet[row] ?? 0) + 1;
    }
    if (sharpness > best.sharpness) best = { angle, sharpness };
  }
  return best.angle;
}

/** Levels a page whose lines run at `angle`. */
export function turnPage({ width, height, ink }: Page, angle: number): Page {
  if (angle === 0) return { width, height, ink: ink.slice() };
  const turned = new Uint8Array(ink.length);
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let row = 0; row < height; row++) {
    let x = (width / 2) * (1 - cosine) - (row - height / 2) * sine;
    let y = height / 2 - (width / 2) * sine + (row - height / 2) * cosine;
    for (let column = 0; column < width; column++, x += cosine, y += sine) {
      if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) continue;
      const dot = (y | 0) * width + (x | 0);
      const topLeft = ink[dot] ?? 0;
      const topRight = ink[dot + 1] ?? 0;
      const bottomLeft = ink[dot + width] ?? 0;
      const bottomRight = ink[dot + width + 1] ?? 0;
      if ((topLeft | topRight | bottomLeft | bottomRight) === 0) continue;
      const upper = topLeft + (topRight - topLeft) * (x - (x | 0));
      const lower = bottomLeft + (bottomRight - bottomLeft) * (x - (x | 0));
      turned[row * width + column] = upper + (lower - upper) * (y - (y | 0));
    }
  }
  return { width, height, ink: turned };
}

/** Where a box on the turned page lay before the turn. */
export function turnBack(box: Box, { width, height }: Page, angle: number): Box {
  const corners = [box.left, box.right].flatMap((column) =>
    [box.top, box.bottom].map((row) => {
      const [across, down] = [column - width / 2, row - height / 2];
      const x = width / 2 + across * Math.cos(angle) - down * Math.sin(angle);
      const y = height / 2 + across * Math.sin(angle) + down * Math.cos(angle);
      return { left: x, right: x, top: y, bottom: y };
    }),
  );
  return around(corners);
}
