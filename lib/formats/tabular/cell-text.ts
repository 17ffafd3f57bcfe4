import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { Cell, CellType } from './table';

const clocks = new Map<string, Intl.DateTimeFormat>();

/** `2026-11-25 14:05:00`, which is how Swedish happens to write it. */
export function wallClock(instant: Date, timeZone: string): string {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  clocks.set(timeZone, clock);
  return clock.format(instant);
}

export function isNumeric(type: string): boolean {
  return type === 'money' || type === 'count' || type === 'percent';
}

export function numberText(type: string, value: number): string {
  if (type === 'money') return formatDollars(value);
  return type === 'percent' ? `${value.toFixed(1)}%` : formatCount(value);
}

/** A cell as a person reads it. */
export function cellText(type: CellType, cell: Cell, timeZone: string): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return numberText(type, cell);
  if (type === 'date') return formatDate(cell);
  if (type !== 'instant') return cell;
  const clock = wallClock(new Date(cell), timeZone);
  return `${formatDate(clock.slice(0, 10))} ${clock.slice(11, 16)}`;
}

export function describeMaking(madeAt: Date, timeZone: string): string {
  return `Made ${cellText('instant', madeAt.toISOString(), timeZone)}. Times are ${timeZone} time.`;
}
