import type { Account, Exception } from '@/lib/db/generated/client';
import type { DecisionChoice } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';

/**
 * What an exception takes if nobody decides it. Only a person may pay a duplicate, so no account's default
 * does. An item that has since matched keeps its first reasons only for the record.
 */
export function defaultDecisionOf(
  { kind, reasons, answered }: Pick<Exception, 'kind' | 'reasons' | 'answered'>,
  account: Pick<Account, 'defaultDecision' | 'achDefaultDecision'>,
): DecisionChoice {
  if (reasons.includes('duplicate_paid') && !answered) return 'return';
  return kind === 'check' ? account.defaultDecision : account.achDefaultDecision;
}

/** The same, for rows named `exception` and `account`. */
export const DEFAULT_DECISION = sql`CASE
  WHEN 'duplicate_paid' = ANY (exception.reasons) AND NOT exception.answered THEN 'return'
  WHEN exception.kind = 'check' THEN account.default_decision
  ELSE account.ach_default_decision
END`;
