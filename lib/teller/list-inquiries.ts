import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { toCents, toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { receivedBetween, receivedBetweenSchema } from '@/lib/files/received-between';
import { historyFor } from '@/lib/retention/client-history';
import { verdictSchema } from './verify-check';

export const inquiryFilterSchema = z.object({
  report: z
    .enum(['denials', 'cashed', 'exceptions'])
    .optional()
    .describe('`exceptions` are cashed checks whose serial was then presented again.'),
  ...accountFilterSchema.shape,
  ...receivedBetweenSchema.shape,
  ...pageRequestSchema.shape,
});
type Filter = z.infer<typeof inquiryFilterSchema>;

export const inquiryViewSchema = verdictSchema
  .extend({
    id: z.string(),
    account: z.string(),
    accountNickname: z.string().nullable(),
    serial: z.string(),
    amountCents: z.int(),
    payee: z.string().nullable(),
    presentedAgain: z.boolean(),
    teller: z.string(),
    at: z.iso.datetime(),
  })
  .meta({ id: 'TellerVerification' });
export type InquiryView = z.infer<typeof inquiryViewSchema>;

const REPORTS = {
  denials: { referred: true },
  cashed: { itemId: { not: null } },
  exceptions: { presentedAgain: true },
};

const NEWEST_FIRST = {
  keys: [
    { field: 'at', type: 'date' },
    { field: 'id', type: 'bigint' },
  ],
  order: 'desc',
} as const;

async function matching(actor: Actor, filter: Filter): Promise<Prisma.TellerInquiryWhereInput> {
  return {
    ...(filter.report && REPORTS[filter.report]),
    AND: (await historyFor(actor)).inquiries,
    accountId: await viewableAccounts(actor, filter),
    at: await receivedBetween(filter),
  };
}

export async function listInquiries(actor: Actor, filter: Filter): Promise<Page<InquiryView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().tellerInquiry.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      include: { account: { select: { nickname: true } } },
    }),
  );
  return mapPage(page, (inquiry) => ({
    id: String(inquiry.id),
    account: inquiry.accountNumber,
    accountNickname: inquiry.account?.nickname ?? null,
    serial: String(inquiry.serial),
    amountCents: toCents(inquiry.amountCents),
    payee: inquiry.payee,
    result: inquiry.referred ? 'refer' : 'pay',
    reasons: inquiry.account ? inquiry.reasons : ['not_covered'],
    cashed: inquiry.itemId !== null,
    presentedAgain: inquiry.presentedAgain,
    teller: inquiry.tellerName,
    at: inquiry.at.toISOString(),
  }));
}

export async function tallyInquiries(actor: Actor, filter: Filter): Promise<Tally> {
  const { _count, _sum } = await db().tellerInquiry.aggregate({
    where: await matching(actor, filter),
    _count: true,
    _sum: { amountCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.amountCents) };
}
