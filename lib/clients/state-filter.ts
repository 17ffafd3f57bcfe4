import { z } from 'zod';
import { sql } from '@/lib/db/sql';

export const stateSchema = z.enum(['open', 'closed'], 'Choose open or closed.');

/** For clients and accounts alike. Without a state, it filters nothing. */
export function inState(state: z.infer<typeof stateSchema> | undefined): { closedAt?: { not: null } | null } {
  return state ? { closedAt: state === 'open' ? null : { not: null } } : {};
}

/** `inState('open')` for a statement in SQL, about a row called `account`. */
export const ACCOUNT_IS_OPEN = sql`(account.closed_at IS NULL)`;
