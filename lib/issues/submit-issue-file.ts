import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope, requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { findAccount } from '@/lib/clients/find-account';
import { findClient } from '@/lib/clients/find-client';
import { invalid } from '@/lib/core/errors';
import { accountNumberSchema, dateSchema, idSchema, wholeNumberSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { enqueue } from '@/lib/db/jobs';
import type { StoredFile } from '@/lib/files/store-file';
import { fileNameSchema, uploaderColumns } from '@/lib/files/uploader';
import { type ChosenMapping, findMapping } from '@/lib/mappings/find-mapping';
import { getIssueFile } from './get-issue-file';
import type { IssueFileDetail } from './issue-file-view';

/** What a file may leave out, or be checked against. */
export const uploadOptionsSchema = z.object({
  account: accountNumberSchema.optional().describe('For rows that name no account.'),
  issueDate: dateSchema.optional().describe('For a file without issue dates.'),
  expectedCount: wholeNumberSchema.optional(),
  expectedTotalCents: wholeNumberSchema.optional(),
});

export const submitIssueFileSchema = uploadOptionsSchema.extend({
  name: fileNameSchema,
  layout: z
    .string()
    .optional()
    .meta({
      description: 'The ID of a built-in layout. Give this or `mappingId`.',
      param: { example: 'standard-csv' },
    }),
  mappingId: idSchema.optional(),
  clientId: idSchema.optional().describe('Needed when the bank uploads for a client.'),
});
export type IssueFileSubmission = z.infer<typeof submitIssueFileSchema>;

interface Upload extends ChosenMapping {
  clientId: string;
  permittedAccountIds: string[];
}

/** Everything about an upload that can be refused before its bytes are read. */
export async function planUpload(actor: Actor, submission: IssueFileSubmission): Promise<Upload> {
  requirePermission(actor, 'upload');
  const needsClient = (submission.clientId ?? actor.clientId) === null;
  const owner = needsClient && submission.account ? await findAccount(actor, submission.account) : undefined;
  const client = await findClient(actor, submission.clientId ?? owner?.clientId);
  if (client.closedAt) throw invalid('clientId', 'That client is closed.');
  const accounts = await db().account.findMany({
    where: { id: accountScope(actor, 'upload'), clientId: client.id, closedAt: null },
    select: { id: true },
  });
  return {
    clientId: client.id,
    permittedAccountIds: accounts.map(({ id }) => id),
    ...(await findMapping(client.id, submission)),
  };
}

/** Takes a file in and queues it. A client's files are loaded one at a time, in the order they came. */
export function submitIssueFile(
  actor: Actor,
  submission: IssueFileSubmission,
  original: StoredFile,
): Promise<IssueFileDetail> {
  return transaction(async () => {
    const upload = await planUpload(actor, submission);
    const { id } = await db().issueFile.create({
      data: {
        ...original,
        ...upload,
        ...uploaderColumns(actor),
        name: submission.name,
        options: uploadOptionsSchema.parse(submission),
        receivedAt: await currentTime(),
      },
    });
    await enqueue('process_issue_file', { fileId: id }, `client:${upload.clientId}`);
    await recordAudit(actor, {
      action: 'issue_file.submitted',
      subjectId: id,
      clientId: upload.clientId,
      summary: `Submitted the issued check file “${submission.name}”`,
      after: { mapping: upload.mappingName, sha256: original.sha256 },
    });
    return getIssueFile(actor, id);
  });
}
