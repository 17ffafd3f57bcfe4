import { toTotalCents } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import type { ChosenAlertKind } from '../alert-kinds';
import type { AlertContent } from '../alert-view';
import { findRecipients } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';
import { describeTally } from './wording';

/** A file's problems quote its rows, so they stay behind the sign-in. */
function describeResult(file: IssueFile): (Omit<AlertContent, 'path'> & { kind: ChosenAlertKind }) | null {
  const sender = { label: 'Submitted by', value: file.uploaderName };
  const contents = {
    label: 'In the file',
    value: describeTally({ count: file.itemCount, totalCents: toTotalCents(file.totalCents) }),
  };
  switch (file.status) {
    case 'processed':
      return {
        kind: 'file_processed',
        title: `“${file.name}” was processed`,
        message: 'Every row was applied.',
        facts: [contents, sender],
      };
    case 'processed_with_exceptions':
      return {
        kind: 'file_processed',
        title: `“${file.name}” was processed, with ${countOf(file.skippedCount, 'row')} skipped`,
        message: "The file's page gives the reason for each row that was skipped.",
        facts: [contents, { label: 'Rows applied', value: formatCount(file.loadedCount) }, sender],
      };
    case 'rejected':
      return {
        kind: 'file_rejected',
        title: `“${file.name}” was rejected`,
        message:
          'Nothing in it was loaded. A check that the bank has no record of will become an exception when it is presented.',
        facts: [sender],
      };
    default:
      return null;
  }
}

/** The accounts that a person other than its uploader must view to hear of a file. A rejected one may hold any. */
function accountsBehind({ id, clientId, status }: IssueFile): Promise<{ id: string }[]> {
  return db().account.findMany({
    where: { clientId, issueFiles: status === 'rejected' ? undefined : { some: { fileId: id } } },
    select: { id: true },
  });
}

export async function fileFinished(fileId: string): Promise<AlertDraft[]> {
  const file = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
  const result = describeResult(file);
  if (!result) return [];

  const { clientId, uploaderId } = file;
  const accounts = await accountsBehind(file);
  const recipients = await findRecipients(result.kind, { clientIds: [clientId], userId: uploaderId });
  return recipients
    .filter(
      ({ id, viewableAccountIds: viewable }) =>
        id === uploaderId ||
        (viewable.length > 0 && accounts.every((account) => viewable.includes(account.id))),
    )
    .map((to) => ({ ...result, to, clientId, path: `/issue-files/${fileId}` }));
}
