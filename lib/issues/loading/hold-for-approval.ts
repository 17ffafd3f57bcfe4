import { approvalThreshold, requestApproval } from '@/lib/approvals/request-approval';
import { type Cents, formatDollars, sumCents, toTotalCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import { uploaderOf } from '@/lib/files/uploader';
import { releaseInterchanges } from './interchange-claims';
import { forgetIssueRows, type KeptIssueRows } from './keep-issue-rows';

/** A row that undoes a void makes its check good for the register's amount, whatever the row itself says. */
async function undeclaredCents({ rows, runByAccount }: KeptIssueRows): Promise<Cents> {
  if ([...runByAccount.values()].every(({ isPlain }) => isPlain)) return 0;
  const [sum] = await db().$queryRaw<{ cents: bigint | null }[]>`
    SELECT least(coalesce(sum(known.amount_cents - incoming.amount_cents), 0), ${Number.MAX_SAFE_INTEGER}::bigint)::bigint AS cents
    FROM ${rows} incoming JOIN issued_checks known USING (account_id, serial)
    WHERE incoming.type = 'delete_void' AND known.state <> 'unissued' AND known.amount_cents > incoming.amount_cents`;
  return toTotalCents(sum?.cents ?? null);
}

/** If the file needs a second person, asks and returns true. The caller holds its accounts. */
export async function holdForApproval(file: IssueFile, kept: KeptIssueRows): Promise<boolean> {
  const thresholdCents = await approvalThreshold(file.clientId, 'upload');
  if (thresholdCents === null) return false;
  const { tally, runByAccount } = kept;
  const amountCents = sumCents([tally.totalCents, await undeclaredCents(kept)]);
  if (amountCents < thresholdCents) return false;

  await requestApproval(uploaderOf(file), {
    kind: 'upload',
    clientId: file.clientId,
    accountIds: [...runByAccount.keys()],
    amountCents,
    subjectId: file.id,
    summary: `Load “${file.name}”: ${countOf(tally.count, 'item')}, ${formatDollars(amountCents)}`,
  });
  return true;
}

/** An approved file is read again, from the same bytes with the same mapping, against today's register. */
export async function forgetFirstReading(fileId: string): Promise<void> {
  await forgetIssueRows(fileId);
  await db().issueFileAccount.deleteMany({ where: { fileId } });
  await releaseInterchanges(fileId);
}
