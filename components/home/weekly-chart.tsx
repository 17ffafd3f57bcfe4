'use client';

import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { type CalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { formatDollars, sumCents } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { TrendWeek } from '@/lib/reports/exception-trend';

const ROUND_DOLLARS = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 3,
});
const MONTH_AND_DAY = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric', timeZone: 'UTC' });

const MEASURES = {
  exceptionCount: {
    label: 'Exceptions',
    format: formatCount,
    formatTick: formatCount,
    total: (counts: number[]) => counts.reduce((total, count) => total + count, 0),
    smallestScale: 4,
  },
  returnedCents: {
    label: 'Dollars returned',
    format: formatDollars,
    formatTick: (cents: number) => ROUND_DOLLARS.format(cents / 100),
    total: sumCents,
    smallestScale: 10_000,
  },
};

const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 12 } };

function formatWeek(monday: CalendarDate): string {
  return MONTH_AND_DAY.format(toUtcMidnight(monday));
}

interface WeeklyChartProps {
  weeks: readonly TrendWeek[];
  measure: keyof typeof MEASURES;
}

/** The drawing is hidden from screen readers, which get its figures in a table. */
export function WeeklyChart({ weeks, measure }: WeeklyChartProps): ReactNode {
  const { label, format, formatTick, total, smallestScale } = MEASURES[measure];

  function describeWeek(weekOf: unknown): ReactNode {
    const week = weeks.find((candidate) => candidate.weekOf === weekOf);
    if (!week) return null;
    return (
      <p className="rounded-md border bg-surface px-2.5 py-1.5 text-sm shadow-overlay">
        <span className="block text-muted">Week of {formatWeek(week.weekOf)}</span>
        <span className="font-semibold tabular-nums">{format(week[measure])}</span>
      </p>
    );
  }

  return (
    <figure className="min-w-0">
      <figcaption className="mb-3">
        <span className="block text-sm font-medium text-muted">{label}</span>{' '}
        <span className="text-lg font-semibold tracking-tight">
          {format(total(weeks.map((week) => week[measure])))}
        </span>
      </figcaption>
      <div aria-hidden className="h-40 **:outline-none">
        <BarChart
          responsive
          width="100%"
          height="100%"
          data={weeks}
          accessibilityLayer={false}
          margin={{ top: 8 }}
        >
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis
            {...AXIS}
            dataKey="weekOf"
            tickFormatter={formatWeek}
            interval="equidistantPreserveStart"
            minTickGap={16}
            height={24}
          />
          <YAxis
            {...AXIS}
            width={48}
            allowDecimals={false}
            tickFormatter={formatTick}
            domain={weeks.some((week) => week[measure] > smallestScale) ? [0, 'auto'] : [0, smallestScale]}
          />
          <Tooltip
            cursor={{ fill: 'var(--color-sunken)', stroke: 'none' }}
            isAnimationActive={false}
            content={(hovered) => describeWeek(hovered.label)}
          />
          <Bar
            dataKey={measure}
            fill="var(--color-accent)"
            radius={[3, 3, 0, 0]}
            maxBarSize={24}
            isAnimationActive={false}
          />
        </BarChart>
      </div>
    </figure>
  );
}
