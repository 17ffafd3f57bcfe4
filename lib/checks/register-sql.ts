import { createStagingTable, type StagingTable } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { CheckEventType, Role } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import type { CheckEntry } from './register-rules';

/** `CheckDetails` as JSON, from any table that has those columns. */
export function detailsJson(table: Sql): Sql {
  return sql`jsonb_build_object(
    'amountCents', ${table}.amount_cents, 'issueDate', ${table}.issue_date, 'voidDate', ${table}.void_date,
    'payee', ${table}.payee, 'payeeCutAt', ${table}.payee_cut_at, 'payeeAddress', ${table}.payee_address,
    'notes', ${table}.notes)`;
}

/** The `CheckEntry` of a row of `issued_checks` named `known`, as JSON. */
export const ENTRY_JSON = sql`${detailsJson(sql`known`)} || jsonb_build_object('state', known.state, 'wasIssued', known.was_issued)`;

/** The columns of `issued_checks` that hold a `CheckEntry`, in the order in which `entryRecord` gives them. */
export const ENTRY_COLUMNS = sql`state, was_issued, amount_cents, issue_date, void_date,
  payee, payee_cut_at, payee_address, notes`;

/** Reads a `CheckEntry` out of JSON, as a table named `entry`. */
export function entryRecord(json: Sql): Sql {
  return sql`jsonb_to_record(${json}) AS entry (state check_state, "wasIssued" boolean, "amountCents" bigint,
    "issueDate" date, "voidDate" date, payee text, "payeeCutAt" integer, "payeeAddress" text, notes text)`;
}

/**
 * The `entry` and `standing` that `applyRow` takes, for a row of `issued_checks` named `known`. Exceptions
 * are reached through their items: with stale statistics, Postgres would read the whole account's each time.
 */
export const ENTRY_AND_STANDING = sql`
  CASE WHEN known.id IS NOT NULL THEN ${ENTRY_JSON} END AS entry,
  CASE known.presence
    WHEN 'paid' THEN 'presented'
    WHEN 'waiting' THEN (
      SELECT CASE
        WHEN bool_or('paid_not_issued' = ANY (reasons)) THEN 'awaiting_issue'
        WHEN count(*) > 0 THEN 'presented'
        ELSE 'unsettled'
      END
      FROM paid_items item JOIN exceptions ON item_id = item.id
      WHERE item.account_id = known.account_id AND item.serial = known.serial AND state IN ('open', 'awaiting_approval'))
    ELSE 'free'
  END AS standing`;

export interface CheckChange {
  /** Orders the changes to one check. */
  position: number;
  line: number | null;
  accountId: string;
  serial: string;
  type: CheckEventType;
  before: CheckEntry | null;
  after: CheckEntry;
}

export function stageCheckChanges(): Promise<StagingTable<CheckChange>> {
  return createStagingTable<CheckChange>('check_changes', {
    position: ['integer', (change) => change.position],
    line: ['integer', (change) => change.line],
    account_id: ['uuid', (change) => change.accountId],
    serial: ['bigint', (change) => change.serial],
    type: ['check_event_type', (change) => change.type],
    before: ['jsonb', (change) => change.before && JSON.stringify(change.before)],
    after: ['jsonb', (change) => JSON.stringify(change.after)],
  });
}

export interface ChangeSource {
  fileId: string | null;
  author: { name: string; role: Role | null };
  approverName: string | null;
  at: Date;
}

/** Leaves each check as its last change has it, and adds every change to the check's history. */
export async function writeCheckChanges(
  changes: StagingTable<CheckChange>,
  source: ChangeSource,
): Promise<void> {
  await changes.analyze();
  await db().$executeRaw`
    INSERT INTO issued_checks AS known (account_id, serial, ${ENTRY_COLUMNS}, presence)
    SELECT DISTINCT ON (account_id, serial) account_id, serial, entry.*,
      (CASE WHEN entry.state = 'cleared' THEN 'paid' ELSE 'none' END)::presence
    FROM ${changes.name}, ${entryRecord(sql`after`)}
    ORDER BY account_id, serial, position DESC
    ON CONFLICT (account_id, serial) DO UPDATE SET
      (${ENTRY_COLUMNS}) =
        (excluded.state, excluded.was_issued, excluded.amount_cents, excluded.issue_date, excluded.void_date,
         excluded.payee, excluded.payee_cut_at, excluded.payee_address, excluded.notes),
      presence = greatest(known.presence, excluded.presence)`;
  await db().$executeRaw`
    INSERT INTO check_events (check_id, type, before, after, file_id, line, author_name, author_role, approver_name, at)
    SELECT known.id, change.type, change.before, change.after, ${source.fileId}::uuid, change.line,
      ${source.author.name}, ${source.author.role}::role, ${source.approverName}::text, ${source.at}::timestamptz
    FROM ${changes.name} change JOIN issued_checks known USING (account_id, serial)
    ORDER BY change.position`;
}
