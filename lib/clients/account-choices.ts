import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import type { CheckService, Permission } from '@/lib/db/generated/enums';
import { queryPrepared } from '@/lib/db/prepared';
import { sql } from '@/lib/db/sql';
import { ACCOUNT_IS_OPEN } from './state-filter';

/** Only what a form needs, since the bank's staff are offered every account on nearly every page. */
export interface AccountChoice {
  id: string;
  clientId: string;
  clientName: string;
  number: string;
  nickname: string;
  checkService: CheckService;
  achService: boolean;
  closed: boolean;
}

const READING: readonly Permission[] = ['view', 'run_reports'];

/**
 * The accounts on which the actor holds a permission, in the order that a form offers them. A closed one is
 * offered last, and only for reading its history.
 */
export function accountChoices(actor: Actor, permission: Permission): Promise<AccountChoice[]> {
  const scope = accountScope(actor, permission);
  return queryPrepared<AccountChoice>(sql`
    SELECT account.id, client_id AS "clientId", client.name AS "clientName", number, nickname,
      check_service AS "checkService", ach_service AS "achService", NOT ${ACCOUNT_IS_OPEN} AS closed
    FROM accounts account JOIN clients client ON client.id = account.client_id
    WHERE ${scope ? sql`account.id = ANY (${scope.in}::uuid[])` : sql`true`}
      AND (${READING.includes(permission)} OR ${ACCOUNT_IS_OPEN})
    ORDER BY client.name, account.closed_at DESC NULLS FIRST, nickname`);
}
