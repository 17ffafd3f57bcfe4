import type { ClockTime } from './time-zone';

/** `14:30` reads as `2:30 PM`. */
export function formatClockTime(time: ClockTime): string {
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`;
}
