import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { asUuid } from '@/lib/core/inputs';
import { toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { Channel, IssueFileStatus } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { NEWEST_FIRST, receivedBetween, receivedBetweenSchema } from '@/lib/files/received-between';
import { ISSUE_FILE_VIEW, type IssueFileView, toIssueFileView, visibleIssueFiles } from './issue-file-view';

export const issueFileFilterSchema = z.object({
  ...accountFilterSchema.shape,
  ...receivedBetweenSchema.shape,
  status: z.enum(IssueFileStatus).optional(),
  channel: z.enum(Channel).optional(),
  ...pageRequestSchema.shape,
});
export type IssueFileFilter = z.infer<typeof issueFileFilterSchema>;

async function matching(actor: Actor, filter: IssueFileFilter): Promise<Prisma.IssueFileWhereInput> {
  const byAccount = (filter.account ?? filter.accountId) !== undefined;
  return {
    AND: [visibleIssueFiles(actor)],
    clientId: filter.clientId && asUuid(filter.clientId),
    status: filter.status,
    channel: filter.channel,
    receivedAt: await receivedBetween(filter),
    accounts: byAccount ? { some: { accountId: await viewableAccounts(actor, filter) } } : undefined,
  };
}

/** The processing log, newest first. */
export async function listIssueFiles(actor: Actor, filter: IssueFileFilter): Promise<Page<IssueFileView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().issueFile.findMany({ ...slice, where: { AND: [where, slice.where] }, include: ISSUE_FILE_VIEW }),
  );
  return mapPage(page, toIssueFileView);
}

export async function tallyIssueFiles(actor: Actor, filter: IssueFileFilter): Promise<Tally> {
  const { _count, _sum } = await db().issueFile.aggregate({
    where: await matching(actor, filter),
    _count: true,
    _sum: { totalCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.totalCents) };
}
