import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope, mayEverywhere, maySomewhere, requirePermission } from '@/lib/access/authorize';
import { isClientRole } from '@/lib/access/roles';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { toCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { Channel, IssueFileStatus } from '@/lib/db/generated/enums';
import { progressSchema, toProgress, WITH_PROGRESS } from '@/lib/files/file-progress';
import { problemSchema } from '@/lib/files/list-problems';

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
    receivedAt: z.iso.datetime(),
    sizeBytes: z.int(),
    progress: progressSchema.nullable().describe('Set while the file is processing.'),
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
  })
  .meta({ id: 'IssueFile' });
export type IssueFileDetail = z.infer<typeof issueFileDetailSchema>;

export const ISSUE_FILE_VIEW = {
  client: { select: { name: true } },
  accounts: { include: { account: { select: ACCOUNT_LABEL } }, orderBy: { accountId: 'asc' } },
  original: WITH_PROGRESS,
} as const;

export function toIssueFileView(
  file: Prisma.IssueFileGetPayload<{ include: typeof ISSUE_FILE_VIEW }>,
): IssueFileView {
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
    uploadedByBank: file.uploaderRole !== null && !isClientRole(file.uploaderRole),
    receivedAt: file.receivedAt.toISOString(),
    sizeBytes: file.original.sizeBytes,
    progress: file.status === 'processing' ? toProgress(file.original) : null,
  };
}

/**
 * A file is seen by its uploader, and by whoever may view every account in it. What a rejected or
 * unread file holds is not known for sure, so there it takes the view of all the client's accounts.
 */
export function visibleIssueFiles(actor: Actor): Prisma.IssueFileWhereInput {
  const clientId = actor.clientId ?? undefined;
  if (mayEverywhere(actor, 'view')) return { clientId };
  if (!maySomewhere(actor, 'view')) {
    requirePermission(actor, 'upload');
    return { clientId, uploaderId: actor.id };
  }
  const id = accountScope(actor, 'view');
  return {
    clientId,
    OR: [
      { uploaderId: actor.id },
      { client: { accounts: { every: { id } } } },
      { status: { notIn: ['processing', 'rejected'] }, accounts: { every: { accountId: id } } },
    ],
  };
}
