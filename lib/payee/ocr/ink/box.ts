/** In dots. The right and bottom edges lie just outside it. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;

export function around(boxes: readonly Box[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of boxes) {
    box.left = Math.min(box.left, left);
    box.top = Math.min(box.top, top);
    box.right = Math.max(box.right, right);
    box.bottom = Math.max(box.bottom, bottom);
  }
  return box;
}

/** Negative where the boxes overlap. */
export const gapAcross = (one: Box, other: Box): number =>
  Math.max(one.left, other.left) - Math.min(one.right, other.right);

/** Negative where the boxes overlap. */
export const gapDown = (one: Box, other: Box): number =>
  Math.max(one.top, other.top) - Math.min(one.bottom, other.bottom);

export const shareRow = (one: Box, other: Box): boolean =>
  -gapDown(one, other) >= Math.min(heightOf(one), heightOf(other)) / 2;

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.floor((values.length - 1) * share)] ?? 0;
}
