import { toTotalCents } from '@/lib/core/money';
import { sql } from '@/lib/db/sql';
import type { ExceptionGroup } from '@/lib/notifications/events';

/** For a query of exceptions that is grouped by account and deadline. */
export const GROUP_COLUMNS = sql`account_id AS "accountId", deadline, count(*)::integer, sum(amount_cents)::bigint AS cents`;

export interface GroupRow extends Omit<ExceptionGroup, 'totalCents'> {
  cents: bigint;
}

export function toGroup<Row extends GroupRow>({ cents, ...row }: Row): Omit<Row, 'cents'> & ExceptionGroup {
  return { ...row, totalCents: toTotalCents(cents) };
}
