import { type Cents, MAX_ITEM_CENTS } from '@/lib/core/money';

const HEADROOM_PERCENT = 20;

/** The first two digits of a figure that a person would choose. */
const ROUND_FIGURES = [10, 12, 15, 20, 25, 30, 40, 50, 60, 75];

/** A round figure, at least a fifth above the largest amount, and at least $10. */
export function suggestMaximum(amountsCents: readonly Cents[]): Cents {
  const largest = amountsCents.reduce((one, other) => Math.max(one, other), 0);
  const needed = largest + Math.ceil((largest * HEADROOM_PERCENT) / 100);
  for (let scale = 100; scale < MAX_ITEM_CENTS; scale *= 10) {
    const figure = ROUND_FIGURES.find((digits) => digits * scale >= needed);
    if (figure) return Math.min(figure * scale, MAX_ITEM_CENTS);
  }
  return MAX_ITEM_CENTS;
}
