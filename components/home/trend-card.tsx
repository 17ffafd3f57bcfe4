import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import { getExceptionTrend, type TrendWeek } from '@/lib/reports/exception-trend';
import { WeeklyChart } from './weekly-chart';

function TrendTable({ weeks }: { weeks: readonly TrendWeek[] }): ReactNode {
  return (
    <div className="sr-only">
      <table>
        <caption>Exceptions and dollars returned, by week</caption>
        <thead>
          <tr>
            <th scope="col">Week of</th>
            <th scope="col">Exceptions</th>
            <th scope="col">Dollars returned</th>
          </tr>
        </thead>
        <tbody>
          {weeks.map(({ weekOf, exceptionCount, returnedCents }) => (
            <tr key={weekOf}>
              <th scope="row">{formatDate(weekOf)}</th>
              <td>{formatCount(exceptionCount)}</td>
              <td>{formatDollars(returnedCents)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Two charts, since counts and dollars on one pair of axes would invite a comparison that means nothing. */
export async function TrendCard({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { weeks } = await getExceptionTrend(actor);
  return (
    <Card
      title={`The last ${weeks.length} weeks`}
      actions={<TextLink href="/exceptions/history">Exception history</TextLink>}
    >
      {weeks.some(({ exceptionCount }) => exceptionCount > 0) ? (
        <div className="relative grid gap-x-10 gap-y-6 md:grid-cols-2">
          <WeeklyChart weeks={weeks} measure="exceptionCount" />
          <WeeklyChart weeks={weeks} measure="returnedCents" />
          <TrendTable weeks={weeks} />
        </div>
      ) : (
        <EmptyState kind="nothing-yet" title="No exceptions in these weeks">
          They will be charted here, with the dollars that you returned.
        </EmptyState>
      )}
    </Card>
  );
}
