import type { Actor } from '@/lib/access/actor';
import { addDays, type CalendarDate } from '@/lib/core/dates';
import { countOf } from '@/lib/core/text';
import { type Sql, sql } from '@/lib/db/sql';
import { describeHistory } from '@/lib/retention/client-history';
import { readRetention } from '@/lib/retention/retention-settings';
import type { Report } from '../report';
import { columnNamed } from './cells';

/** What keeps a report within a client's history, and the words that say so. Null when all is shown. */
export async function historyLimit(
  actor: Actor,
  { history }: Report,
  today: CalendarDate,
): Promise<{ condition: Sql; note: string } | null> {
  if (history === 'whole' || actor.clientId === null) return null;
  const retention = await readRetention();
  const { kind, settledOn, issuedOn } = history;
  const dateIn = (key: string | undefined): Sql => (key === undefined ? sql`NULL::date` : columnNamed(key));
  return {
    condition: sql`coalesce(
      ${dateIn(settledOn)} >= ${addDays(today, -retention.historyDays)}::date,
      ${dateIn(issuedOn)} >= ${today}::date - make_interval(years => ${retention.outstandingYears}),
      true)`,
    note:
      kind === 'activity'
        ? `What was reported is shown for ${countOf(retention.historyDays, 'day')}. The bank keeps the rest.`
        : describeHistory(kind, retention),
  };
}
