import { type LineShape, shapeOf } from './address-lines';

export function readShapesOf(lines: readonly string[]): LineShape[] {
  return lines.map(shapeOf);
}
