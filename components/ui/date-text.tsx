import type { ReactNode } from 'react';
import { type CalendarDate, formatDate } from '@/lib/core/dates';
import { Blank } from './blank';

export function DateText({ date }: { date: CalendarDate | null }): ReactNode {
  if (date === null) return <Blank />;
  return (
    <time dateTime={date} className="whitespace-nowrap">
      {formatDate(date)}
    </time>
  );
}
