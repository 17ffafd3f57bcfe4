import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { deadlineFor } from '@/lib/core/deadline';
import { formatDollars, toCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Sql } from '@/lib/db/sql';

interface DeadlineRow {
  cutoffTime: string;
  postedDate: string;
  at: Date;
  late: boolean;
}

async function deadlinesFor(flagged: Sql, now: Date): Promise<DeadlineRow[]> {
  const bank = await getBank();
  const days = await db().$queryRaw<{ cutoffTime: string; postedDate: string }[]>`
    SELECT DISTINCT account.cutoff_time AS "cutoffTime", item.posted_date::text AS "postedDate"
    FROM ${flagged} item JOIN accounts account ON account.id = item.account_id`;
  return days.map((day) => ({ ...day, ...deadlineFor(bank, day.cutoffTime, day.postedDate, now) }));
}

/** Opens an exception for each of a file's flagged items, and returns how many. */
export async function openExceptions(flagged: Sql, fileId: string): Promise<number> {
  const now = await currentTime();
  const deadlines = JSON.stringify(await deadlinesFor(flagged, now));
  const clients = await db().$queryRaw<{ clientId: string; count: number; cents: bigint }[]>`
    WITH opened AS (
      INSERT INTO exceptions (item_id, account_id, kind, serial, amount_cents, reasons, issued_state,
        issued_amount_cents, issued_date, issued_payee, deadline, late, opened_at)
      SELECT item.item_id, item.account_id, item.kind, item.serial, item.amount_cents, item.reasons, item.issued_state,
        item.issued_amount_cents, item.issued_date, item.issued_payee, deadline.at, deadline.late, ${now}::timestamptz
      FROM ${flagged} item
      JOIN accounts account ON account.id = item.account_id
      JOIN jsonb_to_recordset(${deadlines}::jsonb)
        AS deadline ("cutoffTime" text, "postedDate" date, at timestamptz, late boolean)
        ON deadline."cutoffTime" = account.cutoff_time AND deadline."postedDate" = item.posted_date
      RETURNING account_id, amount_cents)
    SELECT account.client_id AS "clientId", count(*)::integer, sum(amount_cents)::bigint AS cents
    FROM opened JOIN accounts account ON account.id = opened.account_id
    GROUP BY account.client_id`;

  await recordAudit(
    SYSTEM,
    clients.map(({ clientId, count, cents }) => ({
      action: 'presentment_file.exceptions_opened',
      subjectId: fileId,
      clientId,
      summary: `Opened ${countOf(count, 'exception')}, ${formatDollars(toCents(cents))}`,
      after: { count, totalCents: toCents(cents) },
    })),
  );
  return clients.reduce((total, { count }) => total + count, 0);
}
