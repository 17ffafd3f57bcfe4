import { bankDayOf } from '@/lib/bank/bank-day';
import { type Sql, sql } from '@/lib/db/sql';
import { ROW_TYPE_LABELS, SKIP_REASON_LABELS } from '@/lib/issues/issue-file-status';
import type { ReportFigure, ReportScope } from '../report';
import { ACCOUNT_NAMES, inAccounts, instantInPeriod, tallyFigure } from '../report-parts';

export const ACTIVITY_LABELS = { ...ROW_TYPE_LABELS, edit: 'Edit', back_out: 'Back-out' };

export const ACTIVITY_STATUS_LABELS = {
  applied: 'Applied',
  backed_out: 'Backed out',
  ...Object.fromEntries(
    Object.entries(SKIP_REASON_LABELS).map(([reason, label]) => [reason, `Skipped: ${label.toLowerCase()}`]),
  ),
};

export const ACTIVITY_FIGURES: readonly ReportFigure[] = [
  tallyFigure('Issued', sql`type = 'issue' AND status = 'applied'`),
  tallyFigure('Voided', sql`type = 'void' AND status = 'applied'`),
  tallyFigure('Stopped', sql`type = 'stop' AND status = 'applied'`),
  tallyFigure('Skipped or backed out', sql`status <> 'applied'`),
];

/** A void often comes with no amount or payee, so those of the check that it changed are shown. */
function fileRows(scope: ReportScope): Sql {
  return sql`
    SELECT file.processed_at AS at, file.arrival AS batch, line.position::bigint AS turn,
      file.id AS file_id, file.name AS source, file.uploader_name AS author_name,
      line.account_id, line.serial, known.id AS check_id, line.type::text,
      coalesce((change.entry ->> 'amountCents')::bigint, line.amount_cents) AS amount_cents,
      coalesce((change.entry ->> 'issueDate')::date, line.issue_date) AS issue_date,
      coalesce(change.entry ->> 'payee', line.payee) AS payee,
      CASE WHEN line.skip_reason IS NOT NULL THEN line.skip_reason::text
        WHEN file.status = 'backed_out' AND kept.check_id IS NULL THEN 'backed_out'
        ELSE 'applied' END AS status
    FROM issue_files file
    JOIN issue_rows line ON line.file_id = file.id
    LEFT JOIN issued_checks known ON known.account_id = line.account_id AND known.serial = line.serial
    LEFT JOIN kept_checks kept ON kept.file_id = file.id AND kept.check_id = known.id
    LEFT JOIN (
      SELECT DISTINCT ON (file_id, check_id, line) file_id, check_id, line, before AS entry FROM check_events event
      WHERE type NOT IN ('issue', 'cleared') AND before ->> 'state' <> 'unissued' AND ${instantInPeriod(sql`at`, scope)}
      ORDER BY file_id, check_id, line, id
    ) change ON change.file_id = file.id AND change.check_id = known.id AND change.line = line.line
    WHERE file.status IN ('processed', 'processed_with_exceptions', 'backed_out')
      AND ${instantInPeriod(sql`file.processed_at`, scope)} AND ${inAccounts(sql`line.account_id`, scope)}`;
}

/** Settles the order of what shares an instant, as everything does while a sandbox's clock stands still. */
const AFTER_EVERY_FILE = Number.MAX_SAFE_INTEGER;

/** Changes by hand, and back-outs. A check that was removed is described as it was before. */
function otherChanges(scope: ReportScope): Sql {
  return sql`
    SELECT event.at, ${AFTER_EVERY_FILE}::bigint, event.id, event.file_id, coalesce(file.name, 'By hand'), event.author_name,
      known.account_id, known.serial, known.id, event.type::text,
      (entry ->> 'amountCents')::bigint, (entry ->> 'issueDate')::date, entry ->> 'payee', 'applied'
    FROM check_events event
    JOIN issued_checks known ON known.id = event.check_id
    LEFT JOIN issue_files file ON file.id = event.file_id,
      LATERAL (SELECT CASE WHEN after ->> 'state' = 'unissued' THEN before ELSE after END AS entry) described
    WHERE (event.file_id IS NULL OR event.type = 'back_out')
      AND ${instantInPeriod(sql`event.at`, scope)} AND ${inAccounts(sql`known.account_id`, scope)}`;
}

/** Sort keys that follow the order in which things happened, and keep each file's rows together. */
export const AS_RECORDED = ['at', 'batch', 'turn'] as const;

/** Everything that clients told the bank about their checks in the period, by the day that it was recorded. */
export function registerActivity(scope: ReportScope): Sql {
  return sql`(
    SELECT *, ${bankDayOf(sql`at`)} AS reported_date
    FROM (${fileRows(scope)} UNION ALL ${otherChanges(scope)}) activity JOIN ${ACCOUNT_NAMES} USING (account_id)
  ) activity`;
}
