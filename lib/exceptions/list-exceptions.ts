import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { dateSchema, serialSchema } from '@/lib/core/inputs';
import { toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, sortOrderSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { dateRange } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { DecisionChoice, ExceptionReason, ExceptionState, ItemKind } from '@/lib/db/generated/enums';
import { keysetPage, type SortKey } from '@/lib/db/keyset';
import { historyFor } from '@/lib/retention/client-history';
import { EXCEPTION_VIEW, type ExceptionView, toExceptionView } from './exception-view';

export const exceptionFilterSchema = z.object({
  ...accountFilterSchema.shape,
  state: z.enum(ExceptionState).optional(),
  kind: z.enum(ItemKind).optional(),
  serial: serialSchema.optional(),
  reason: z.enum(ExceptionReason).optional(),
  decision: z.enum(DecisionChoice).optional(),
  postedFrom: dateSchema.optional(),
  postedTo: dateSchema.optional(),
  sort: z.enum(['deadline', 'amount', 'serial']).optional(),
  order: sortOrderSchema.optional(),
  ...pageRequestSchema.shape,
});
export type ExceptionFilter = z.infer<typeof exceptionFilterSchema>;

type SortField = 'deadline' | 'amountCents' | 'serial' | 'itemId';

const SORT_KEYS: Record<NonNullable<ExceptionFilter['sort']>, SortKey<SortField>> = {
  deadline: { field: 'deadline', type: 'date' },
  amount: { field: 'amountCents', type: 'bigint' },
  serial: { field: 'serial', type: 'bigint', nullable: true },
};

async function matching(actor: Actor, filter: ExceptionFilter): Promise<Prisma.ExceptionWhereInput> {
  const postedDate = dateRange(filter.postedFrom, filter.postedTo);
  return {
    AND: (await historyFor(actor)).exceptions,
    accountId: await viewableAccounts(actor, filter),
    state: filter.state,
    kind: filter.kind,
    serial: filter.serial === undefined ? undefined : BigInt(filter.serial),
    reasons: filter.reason && { has: filter.reason },
    decision: filter.decision,
    item: postedDate && { postedDate },
  };
}

/** By default, the latest deadline comes first. `within` narrows the list for a caller that is itself a use case. */
export async function listExceptions(
  actor: Actor,
  filter: ExceptionFilter,
  within: Prisma.ExceptionWhereInput = {},
): Promise<Page<ExceptionView>> {
  const [where, now] = [await matching(actor, filter), await currentTime()];
  const keys = [SORT_KEYS[filter.sort ?? 'deadline'], { field: 'itemId', type: 'bigint' } as const];
  const page = await keysetPage({ keys, order: filter.order ?? 'desc' }, filter, (slice) =>
    db().exception.findMany({
      ...slice,
      where: { AND: [where, within, slice.where] },
      include: EXCEPTION_VIEW,
    }),
  );
  return mapPage(page, (exception) => toExceptionView(exception, now));
}

export async function tallyExceptions(actor: Actor, filter: ExceptionFilter): Promise<Tally> {
  const { _count, _sum } = await db().exception.aggregate({
    where: await matching(actor, filter),
    _count: true,
    _sum: { amountCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.amountCents) };
}
