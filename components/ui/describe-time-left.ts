import { countOf } from '@/lib/core/text';

const MINUTE_MILLISECONDS = 60_000;
const URGENT_MINUTES = 30;
const SOON_MINUTES = 120;

export type Urgency = 'ample' | 'soon' | 'urgent' | 'closed';

/** Rounds down, so that nobody is told they have more time than they do. */
function duration(totalMinutes: number): string {
  const days = Math.floor(totalMinutes / (24 * 60));
  const hours = Math.floor(totalMinutes / 60) % 24;
  const minutes = totalMinutes % 60;
  if (days > 0) return countOf(days, 'day') + (hours > 0 ? ` ${hours} h` : '');
  if (hours > 0) return `${hours} h` + (minutes > 0 ? ` ${minutes} min` : '');
  return minutes > 0 ? `${minutes} min` : 'Under 1 min';
}

function urgencyOf(minutes: number): Urgency {
  if (minutes < URGENT_MINUTES) return 'urgent';
  return minutes < SOON_MINUTES ? 'soon' : 'ample';
}

export function describeTimeLeft(milliseconds: number): { text: string; urgency: Urgency } {
  if (milliseconds <= 0) return { text: 'Closed', urgency: 'closed' };
  const minutes = Math.floor(milliseconds / MINUTE_MILLISECONDS);
  return { text: `${duration(minutes)} left`, urgency: urgencyOf(minutes) };
}
