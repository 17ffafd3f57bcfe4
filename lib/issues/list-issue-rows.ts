import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountLabelSchema } from '@/lib/clients/account-label';
import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { RowType, SkipReason } from '@/lib/db/generated/enums';
import { IN_FILE_ORDER, keysetPage } from '@/lib/db/keyset';
import { findIssueFile } from './get-issue-file';

export const issueRowViewSchema = accountLabelSchema
  .extend({
    position: z.int(),
    line: z.int(),
    serial: z.string(),
    type: z.enum(RowType),
    amountCents: z.int(),
    issueDate: z.iso.date().nullable(),
    payee: z.string().nullable(),
    skipReason: z
      .enum(SkipReason)
      .nullable()
      .describe('Null for a row that was applied, or that waits for approval.'),
  })
  .meta({ id: 'IssueRow' });
export type IssueRowView = z.infer<typeof issueRowViewSchema>;

/** The rows of an accepted file, as they were read, and what became of each. */
export async function listIssueRows(
  actor: Actor,
  id: string,
  request: PageRequest,
): Promise<Page<IssueRowView>> {
  const file = await findIssueFile(actor, id);
  const accounts = new Map(file.accounts.map((account) => [account.accountId, account]));
  // A file that was still loading a moment ago has no accounts, and rows that landed since must wait for the next call.
  const found = { fileId: file.id, accountId: { in: [...accounts.keys()] } };
  const page = await keysetPage(IN_FILE_ORDER, request, (slice) =>
    db().issueRow.findMany({ ...slice, where: { AND: [found, slice.where] } }),
  );
  return mapPage(page, (row) =>
    issueRowViewSchema.parse({
      ...accounts.get(row.accountId),
      ...row,
      serial: String(row.serial),
      amountCents: toCents(row.amountCents),
      issueDate: row.issueDate && fromUtcMidnight(row.issueDate),
    }),
  );
}
