import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { deadlineFor } from '@/lib/core/deadline';
import { formatDollars } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Sql } from '@/lib/db/sql';
import { announce } from '@/lib/notifications/announce';
import { GROUP_COLUMNS, type GroupRow, toGroup } from './exception-groups';

export interface DeadlineRow {
  cutoffTime: string;
  postedDate: string;
  at: Date;
  late: boolean;
}

export async function deadlinesFor(flagged: Sql, now: Date): Promise<DeadlineRow[]> {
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
  const rows = await db().$queryRaw<(GroupRow & { clientId: string })[]>`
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
      RETURNING account_id, deadline, amount_cents)
    SELECT ${GROUP_COLUMNS}, account.client_id AS "clientId"
    FROM opened JOIN accounts account ON account.id = opened.account_id
    GROUP BY account_id, deadline, account.client_id`;
  const groups = rows.map(toGroup);

  const clients = new Map<string, Tally>();
  for (const { clientId, count, totalCents } of groups) {
    const sum = clients.get(clientId) ?? { count: 0, totalCents: 0 };
    clients.set(clientId, { count: sum.count + count, totalCents: sum.totalCents + totalCents });
  }
  await recordAudit(
    SYSTEM,
    [...clients].map(([clientId, tally]) => ({
      action: 'presentment_file.exceptions_opened',
      subjectId: fileId,
      clientId,
      summary: `Opened ${countOf(tally.count, 'exception')}, ${formatDollars(tally.totalCents)}`,
      after: { ...tally },
    })),
  );
  await announce({ type: 'exceptions_opened', presentmentFileId: fileId, groups });
  return groups.reduce((total, { count }) => total + count, 0);
}
