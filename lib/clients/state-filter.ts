import { z } from 'zod';

export const stateSchema = z.enum(['open', 'closed'], 'Choose open or closed.');

/** For clients and accounts alike. Without a state, it filters nothing. */
export function inState(state: z.infer<typeof stateSchema> | undefined): { closedAt?: { not: null } | null } {
  return state ? { closedAt: state === 'open' ? null : { not: null } } : {};
}
