import type { Frequency } from '@/lib/db/generated/enums';

export const FREQUENCY_LABELS: Record<Frequency, string> = {
  daily: 'Every banking day',
  each_day: 'Every calendar day',
  weekly: 'Weekly, Monday to Sunday',
  monthly: 'Monthly',
};
