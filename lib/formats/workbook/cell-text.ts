import { fromUtcMidnight } from '@/lib/core/dates';

/** Excel keeps and shows 15 significant digits. What lies beyond is binary noise, or already lost. */
const EXCEL_DIGITS = 15;

/** The number that Excel shows: 1999 × 0.01 is 19.99, while 3.456 stays 3.456 under any format. */
export function numberText(value: number, format: string | undefined): string {
  if (Math.abs(value) >= 10 ** EXCEL_DIGITS) return value.toExponential();
  const text = String(Number(value.toPrecision(EXCEL_DIGITS)));
  // Shown decimals are kept, since a mapping may tell dollars from cents by them.
  if (!format?.includes('.00') || !/^-?\d+(\.\d)?$/.test(text)) return text;
  return text.includes('.') ? `${text}0` : `${text}.00`;
}

/** A workbook's dates have no zone, and are carried as if in UTC. */
export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? '#VALUE!' : fromUtcMidnight(date);
}
