import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { dateSchema, serialSchema, textSchema, wholeNumberSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, sortOrderSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing, dateRange, numberRange } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage, type SortKey } from '@/lib/db/keyset';
import { historyFor } from '@/lib/retention/client-history';
import { CHECK_STATUSES } from './check-status';
import {
  CHECK_VIEW,
  type CheckView,
  HAS_STATUS,
  type StoredCheck,
  toCheckView,
  WITH_STATUS,
} from './check-view';
import { findByEra } from './find-by-era';

export const checkSearchSchema = z.object({
  ...accountFilterSchema.shape,
  status: z.enum(CHECK_STATUSES).optional(),
  serial: serialSchema.optional(),
  serialFrom: wholeNumberSchema.optional(),
  serialTo: wholeNumberSchema.optional(),
  amountCentsFrom: wholeNumberSchema.optional(),
  amountCentsTo: wholeNumberSchema.optional(),
  payee: textSchema(LIMITS.payeeCharacters).optional().describe('Any part of the payee, in either case.'),
  issuedFrom: dateSchema.optional(),
  issuedTo: dateSchema.optional(),
  paidFrom: dateSchema.optional(),
  paidTo: dateSchema.optional(),
  sort: z.enum(['added', 'serial', 'amount', 'payee', 'issueDate', 'paidDate']).optional(),
  order: sortOrderSchema.optional(),
  ...pageRequestSchema.shape,
});
export type CheckSearch = z.infer<typeof checkSearchSchema>;

type SortField = 'serial' | 'amountCents' | 'payee' | 'issueDate' | 'paidDate';

const SORT_KEYS: Record<NonNullable<CheckSearch['sort']>, SortKey<SortField>[]> = {
  added: [],
  serial: [{ field: 'serial', type: 'bigint' }],
  amount: [{ field: 'amountCents', type: 'bigint' }],
  payee: [{ field: 'payee', type: 'text', nullable: true }],
  issueDate: [{ field: 'issueDate', type: 'date', nullable: true }],
  paidDate: [{ field: 'paidDate', type: 'date', nullable: true }],
};

async function matching(actor: Actor, search: CheckSearch): Promise<Prisma.IssuedCheckWhereInput> {
  return {
    ...(search.status ? WITH_STATUS[search.status] : HAS_STATUS),
    AND: (await historyFor(actor)).checks,
    accountId: await viewableAccounts(actor, search),
    serial: {
      equals: search.serial === undefined ? undefined : BigInt(search.serial),
      ...numberRange(search.serialFrom, search.serialTo),
    },
    amountCents: numberRange(search.amountCentsFrom, search.amountCentsTo),
    payee: containing(search.payee),
    issueDate: dateRange(search.issuedFrom, search.issuedTo),
    paidDate: dateRange(search.paidFrom, search.paidTo),
  };
}

/** By default, the checks most recently added come first. */
export async function searchChecks(actor: Actor, search: CheckSearch): Promise<Page<CheckView>> {
  const where = await matching(actor, search);
  const sort = search.sort ?? 'added';
  const keys = [...SORT_KEYS[sort], { field: 'id', type: 'bigint' } as const];
  const page = await keysetPage({ keys, order: search.order ?? 'desc' }, search, (slice, order) => {
    const find = (stretch: Prisma.IssuedCheckWhereInput, take: number): Promise<StoredCheck[]> =>
      db().issuedCheck.findMany({
        ...slice,
        take,
        where: { AND: [where, slice.where, stretch] },
        include: CHECK_VIEW,
      });
    return search.payee && sort === 'added' ? findByEra({ ...slice, order }, find) : find({}, slice.take);
  });
  return mapPage(page, toCheckView);
}

export async function tallyChecks(actor: Actor, search: CheckSearch): Promise<Tally> {
  const { _count, _sum } = await db().issuedCheck.aggregate({
    where: await matching(actor, search),
    _count: true,
    _sum: { amountCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.amountCents) };
}

/** The checks that are issued, and that the bank has not seen yet. */
export function tallyOutstanding(actor: Actor): Promise<Tally> {
  return tallyChecks(actor, { status: 'issued' });
}
