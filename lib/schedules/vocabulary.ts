import type { Frequency } from '@/lib/db/generated/enums';

export const FREQUENCY_LABELS: Record<Frequency, string> = {
  banking_day: 'Every banking day',
  calendar_day: 'Every calendar day',
  weekly: 'Weekly, Monday to Sunday',
  monthly: 'Monthly',
};
