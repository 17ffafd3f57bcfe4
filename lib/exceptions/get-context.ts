import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { approvalViewSchema } from '@/lib/approvals/approval-view';
import { pendingApprovalOf } from '@/lib/approvals/get-approval';
import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { visibleIssueFiles } from '@/lib/issues/issue-file-view';
import { achContextOf, achContextSchema } from './ach-context';
import { type ExceptionView, exceptionViewSchema } from './exception-view';
import { viewException } from './get-exception';
import { suggestCauses } from './suggest/suggest-causes';
import { suggestionSchema } from './suggest/suggestion';

const OTHER_ITEMS_LISTED = 10;

const otherItemSchema = z.object({
  postedDate: z.iso.date(),
  amountCents: z.int(),
  outcome: z.enum(['paid', 'pending', 'returned']),
  exceptionId: z.string().nullable(),
});

export const exceptionContextSchema = z
  .object({
    exception: exceptionViewSchema,
    suggestions: z.array(suggestionSchema),
    approval: approvalViewSchema.nullable().describe('The request to pay it, while that waits.'),
    ach: achContextSchema.nullable(),
    checkId: z.string().nullable(),
    file: z
      .object({ id: z.string(), name: z.string() })
      .nullable()
      .describe('The issue file that the check came in.'),
    otherItems: z.array(otherItemSchema).describe('Presented with the same serial.'),
  })
  .meta({ id: 'ExceptionContext' });
export type ExceptionContext = z.infer<typeof exceptionContextSchema>;

async function relatedTo(
  actor: Actor,
  exception: ExceptionView,
): Promise<Pick<ExceptionContext, 'checkId' | 'file' | 'otherItems'>> {
  if (exception.serial === null) return { checkId: null, file: null, otherItems: [] };
  const sameCheck = { accountId: exception.accountId, serial: BigInt(exception.serial) };
  const check = await db().issuedCheck.findFirst({
    where: sameCheck,
    include: { events: { where: { type: 'issue' }, orderBy: { id: 'desc' }, take: 1 } },
  });
  const fileId = exception.issued && (check?.events[0] ? check.events[0].fileId : check?.originFileId);
  const items = await db().paidItem.findMany({
    where: { ...sameCheck, disposition: { in: ['matched', 'paid', 'pending', 'returned'] } },
    include: { exception: { select: { id: true } } },
    orderBy: { id: 'asc' },
    take: OTHER_ITEMS_LISTED + 1,
  });
  return {
    checkId: check && String(check.id),
    file: fileId
      ? await db().issueFile.findFirst({
          where: { ...visibleIssueFiles(actor), id: fileId },
          select: { id: true, name: true },
        })
      : null,
    otherItems: items
      .filter((item) => item.exception?.id !== exception.id)
      .map(({ postedDate, amountCents, disposition, exception: own }) => ({
        postedDate: fromUtcMidnight(postedDate),
        amountCents: toCents(amountCents),
        outcome: disposition === 'pending' || disposition === 'returned' ? disposition : 'paid',
        exceptionId: own?.id ?? null,
      })),
  };
}

/** An exception as it is now, with what helps to decide it. */
export async function getExceptionContext(actor: Actor, id: string): Promise<ExceptionContext> {
  const exception = await viewException(actor, id);
  return {
    exception,
    suggestions: await suggestCauses(actor, exception),
    approval: exception.state === 'awaiting_approval' ? await pendingApprovalOf(actor, exception.id) : null,
    ach: await achContextOf(actor, exception),
    ...(await relatedTo(actor, exception)),
  };
}
