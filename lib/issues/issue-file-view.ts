import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { may, mayEverywhere, maySomewhere, requirePermission } from '@/lib/access/authorize';
import { isBankRole } from '@/lib/access/roles';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { toCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { Channel, IssueFileStatus, type Permission } from '@/lib/db/generated/enums';
import { progressSchema, toProgress, WITH_PROGRESS } from '@/lib/files/file-progress';
import { problemSchema } from '@/lib/files/list-problems';
import { acknowledgmentSchema } from './acknowledgments/acknowledgment-view';
import { backOutSchema, toBackOut } from './back-out/back-out-view';

export const issueFileViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    status: z.enum(IssueFileStatus),
    clientId: z.string(),
    clientName: z.string(),
    itemCount: z.int(),
    totalCents: z.int(),
    loadedCount: z.int(),
    skippedCount: z.int(),
    problemCount: z.int(),
    accounts: z.array(accountLabelSchema.extend({ itemCount: z.int(), totalCents: z.int() })),
    mappingName: z.string(),
    channel: z.enum(Channel),
    uploadedBy: z.string(),
    uploadedByBank: z.boolean(),
    reviewedBy: z.string().nullable().describe('Whoever approved or rejected it, under dual approval.'),
    receivedAt: z.iso.datetime(),
    sizeBytes: z.int(),
    purged: z.boolean().describe('The original can no longer be downloaded.'),
    progress: progressSchema.nullable().describe('Set while the file is processing or being backed out.'),
    backOut: backOutSchema.nullable().describe('The latest request to back the file out.'),
  })
  .meta({ id: 'IssueFileSummary' });
export type IssueFileView = z.infer<typeof issueFileViewSchema>;

export const issueFileDetailSchema = issueFileViewSchema
  .extend({
    problems: z.array(problemSchema).describe('The first 100, errors before warnings.'),
    betterMapping: z
      .object({ layout: z.string().optional(), mappingId: z.string().optional(), message: z.string() })
      .nullable()
      .describe('Set when a rejected file fits another mapping.'),
    acknowledgments: z
      .array(acknowledgmentSchema)
      .describe('Of an EDI file: its 997 once it is read, and its 824 once it is finished.'),
  })
  .meta({ id: 'IssueFile' });
export type IssueFileDetail = z.infer<typeof issueFileDetailSchema>;

export const ISSUE_FILE_VIEW = {
  client: { select: { name: true } },
  accounts: { include: { account: { select: ACCOUNT_LABEL } }, orderBy: { accountId: 'asc' } },
  original: WITH_PROGRESS,
  backOut: true,
} as const;

export function toIssueFileView(
  file: Prisma.IssueFileGetPayload<{ include: typeof ISSUE_FILE_VIEW }>,
): IssueFileView {
  const busy = file.status === 'processing' || file.backOut?.state === 'queued';
  return {
    id: file.id,
    name: file.name,
    status: file.status,
    clientId: file.clientId,
    clientName: file.client.name,
    itemCount: file.itemCount,
    totalCents: toCents(file.totalCents),
    loadedCount: file.loadedCount,
    skippedCount: file.skippedCount,
    problemCount: file.problemCount,
    accounts: file.accounts.map(({ account, itemCount, totalCents }) => ({
      ...toAccountLabel(account),
      itemCount,
      totalCents: toCents(totalCents),
    })),
    mappingName: file.mappingName,
    channel: file.channel,
    uploadedBy: file.uploaderName,
    uploadedByBank: isBankRole(file.uploaderRole),
    reviewedBy: file.reviewerName,
    receivedAt: file.receivedAt.toISOString(),
    sizeBytes: file.original.sizeBytes,
    purged: file.original.purgedAt !== null,
    progress: busy ? toProgress(file.original) : null,
    backOut: file.backOut && toBackOut(file.backOut),
  };
}

/**
 * A file is seen by its uploader, by whoever may view every account in it, and, if it needed approval, by
 * whoever may give that. What a rejected or unread file holds is not known for sure, so there it takes
 * the view of all the client's accounts.
 */
export function visibleIssueFiles(actor: Actor): Prisma.IssueFileWhereInput {
  const clientId = actor.clientId ?? undefined;
  if (mayEverywhere(actor, 'view')) return { clientId };
  if (!maySomewhere(actor, 'view') && !maySomewhere(actor, 'approve')) requirePermission(actor, 'upload');

  const entitledTo = (permission: Permission): { in: string[] } => ({
    in: [...actor.accounts.keys()].filter((accountId) => may(actor, permission, accountId)),
  });
  const whollyWithin = (permission: Permission): Prisma.IssueFileWhereInput => ({
    accounts: { some: {}, every: { accountId: entitledTo(permission) } },
  });
  const reviewed = { reviewerName: { not: null } };
  return {
    clientId,
    OR: [
      { uploaderId: actor.id },
      { client: { accounts: { every: { id: entitledTo('view') } } } },
      { ...whollyWithin('view'), OR: [{ status: { notIn: ['processing', 'rejected'] } }, reviewed] },
      { ...whollyWithin('approve'), OR: [{ status: 'awaiting_approval' }, reviewed] },
    ],
  };
}
