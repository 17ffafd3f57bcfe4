import { db } from '@/lib/db/client';
import type { Permission, Role } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { ALERT_KINDS, type ChosenAlertKind } from './alert-kinds';

export interface Recipient {
  id: string;
  role: Role;
  address: string;
  email: boolean;
  inProduct: boolean;
  /** Of the person's own client, so all are empty for the bank's staff. */
  viewableAccountIds: string[];
  uploadableAccountIds: string[];
  approvableAccountIds: string[];
  reportableAccountIds: string[];
}

/** The people of some clients, and perhaps one more person, who may be of the bank's staff. */
type Audience = { clientIds?: readonly string[]; userId?: string | null } | 'every_client' | 'bank_staff';

function accountsWith(permission: Permission): Sql {
  return sql`ARRAY(
    SELECT DISTINCT account.id::text FROM entitlements entitlement
    JOIN accounts account ON account.client_id = person.client_id
      AND account.id = coalesce(entitlement.account_id, account.id)
    WHERE entitlement.user_id = person.id AND ${permission}::permission = ANY (entitlement.permissions))`;
}

function within(audience: Audience): Sql {
  if (audience === 'every_client') return sql`person.client_id IS NOT NULL`;
  if (audience === 'bank_staff') return sql`person.client_id IS NULL`;
  const { clientIds = [], userId = null } = audience;
  return sql`(person.client_id = ANY (${clientIds}::uuid[]) OR person.id = ${userId}::uuid)`;
}

/** Those of an audience who want this kind of alert, each with the accounts that they may hear of. */
export function findRecipients(kind: ChosenAlertKind, audience: Audience): Promise<Recipient[]> {
  const { onByDefault } = ALERT_KINDS[kind];
  return db().$queryRaw<Recipient[]>`
    SELECT person.id, person.role::text, person.email AS address,
      coalesce(choice.email, ${onByDefault}) AS email,
      coalesce(choice.in_product, ${onByDefault}) AS "inProduct",
      ${accountsWith('view')} AS "viewableAccountIds",
      ${accountsWith('upload')} AS "uploadableAccountIds",
      ${accountsWith('approve')} AS "approvableAccountIds",
      ${accountsWith('run_reports')} AS "reportableAccountIds"
    FROM users person
    LEFT JOIN alert_choices choice ON choice.user_id = person.id AND choice.kind = ${kind}::alert_kind
    WHERE ${within(audience)} AND person.disabled_at IS NULL
      AND NOT EXISTS (SELECT FROM clients WHERE id = person.client_id AND closed_at IS NOT NULL)
      AND coalesce(choice.email OR choice.in_product, ${onByDefault})`;
}
