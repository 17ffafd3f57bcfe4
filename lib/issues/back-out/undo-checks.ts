import { UNISSUED } from '@/lib/checks/register-rules';
import { type ChangeSource, ENTRY_COLUMNS, ENTRY_JSON, entryRecord } from '@/lib/checks/register-sql';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';

const RESTORED = sql`coalesce(plan.earlier,
  ${JSON.stringify(UNISSUED)}::jsonb || jsonb_build_object('amountCents', plan.amount_cents))`;

/** Carries out a back-out's plan, and returns how many checks it put back. The caller holds their accounts. */
export async function undoChecks(plan: Sql, source: ChangeSource): Promise<number> {
  await db().$executeRaw`
    INSERT INTO kept_checks (file_id, check_id, reason)
    SELECT ${source.fileId}::uuid, check_id, kept_reason FROM ${plan} WHERE kept_reason IS NOT NULL`;
  await db().$executeRaw`
    INSERT INTO check_events (check_id, type, before, after, file_id, author_name, author_role, approver_name, at)
    SELECT known.id, 'back_out', ${ENTRY_JSON}, ${RESTORED}, ${source.fileId}::uuid,
      ${source.author.name}, ${source.author.role}::role, ${source.approverName}::text, ${source.at}::timestamptz
    FROM ${plan} plan JOIN issued_checks known ON known.id = plan.check_id WHERE plan.kept_reason IS NULL`;
  return db().$executeRaw`
    UPDATE issued_checks known SET (${ENTRY_COLUMNS}) = (SELECT * FROM ${entryRecord(RESTORED)}), presence = 'none'
    FROM ${plan} plan WHERE known.id = plan.check_id AND plan.kept_reason IS NULL`;
}
