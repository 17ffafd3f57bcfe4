'use client';

import { clsx } from 'clsx';
import { Clock, Lock, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNow } from './bank-time';
import { describeTimeLeft, type Urgency } from './describe-time-left';

const LOOKS: Record<Urgency, { Icon: LucideIcon; color?: string }> = {
  ample: { Icon: Clock },
  soon: { Icon: Clock, color: 'text-warning' },
  urgent: { Icon: TriangleAlert, color: 'text-danger' },
  closed: { Icon: Lock, color: 'text-muted' },
};

/** Counts down to an ISO instant, in the size of the text around it. */
export function TimeLeft({ until }: { until: string }): ReactNode {
  const { text, urgency } = describeTimeLeft(Date.parse(until) - useNow().getTime());
  const { Icon, color } = LOOKS[urgency];
  return (
    <span role="timer" className={clsx('inline-flex items-baseline gap-[0.35em] whitespace-nowrap', color)}>
      <Icon className="size-[0.9em] self-center" />
      {text}
    </span>
  );
}
