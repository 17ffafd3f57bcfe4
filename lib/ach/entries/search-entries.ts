import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountFilterSchema, viewableAccounts } from '@/lib/clients/account-filter';
import { asUuid, dateSchema, idSchema, textSchema, wholeNumberSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { mapPage, type Page, pageRequestSchema, sortOrderSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing, dateRange, numberRange } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { AchDirection } from '@/lib/db/generated/enums';
import { keysetPage, type SortKey } from '@/lib/db/keyset';
import { historyFor } from '@/lib/retention/client-history';
import { ENTRY_STATUSES } from './entry-status';
import { type AchEntryTally, tallyEntries } from './entry-tally';
import { type AchEntryView, ENTRY_VIEW, toEntryView } from './entry-view';
import { RECEIVED, WITH_STATUS } from './received-entries';

export const achEntryFilterSchema = z.object({
  ...accountFilterSchema.shape,
  postedFrom: dateSchema.optional(),
  postedTo: dateSchema.optional(),
  amountCentsFrom: wholeNumberSchema.optional(),
  amountCentsTo: wholeNumberSchema.optional(),
  direction: z.enum(AchDirection).optional(),
  secCode: z
    .string()
    .trim()
    .regex(/^[A-Za-z]{3}$/, 'Enter three letters, such as CCD.')
    .optional(),
  originator: textSchema(LIMITS.nameCharacters)
    .optional()
    .describe("Any part of the originator's name or company ID, in either case."),
  companyId: textSchema(LIMITS.nameCharacters).optional().describe('The whole company ID.'),
  trace: textSchema(LIMITS.referenceCharacters).optional().describe('Any part of the trace number.'),
  status: z.enum(ENTRY_STATUSES).optional(),
  ruleId: idSchema.optional().describe('Entries that this rule allowed or stopped.'),
  sort: z.enum(['postedDate', 'amount']).optional(),
  order: sortOrderSchema.optional(),
});
export type AchEntryFilter = z.infer<typeof achEntryFilterSchema>;

export const achEntrySearchSchema = achEntryFilterSchema.extend(pageRequestSchema.shape);
export type AchEntrySearch = z.infer<typeof achEntrySearchSchema>;

const SORT_KEYS: Record<NonNullable<AchEntryFilter['sort']>, SortKey<'postedDate' | 'amountCents'>> = {
  postedDate: { field: 'postedDate', type: 'date' },
  amount: { field: 'amountCents', type: 'bigint' },
};

async function matching(actor: Actor, filter: AchEntryFilter): Promise<Prisma.PaidItemWhereInput> {
  const originator = containing(filter.originator);
  return {
    ...RECEIVED,
    AND: [filter.status ? WITH_STATUS[filter.status] : {}, (await historyFor(actor)).achEntries],
    accountId: await viewableAccounts(actor, filter),
    postedDate: dateRange(filter.postedFrom, filter.postedTo),
    amountCents: numberRange(filter.amountCentsFrom, filter.amountCentsTo),
    reference: containing(filter.trace),
    achEntry: {
      is: {
        direction: filter.direction,
        secCode: filter.secCode?.toUpperCase(),
        companyId: filter.companyId?.toUpperCase(),
        ruleId: filter.ruleId && asUuid(filter.ruleId),
        OR: originator && [{ companyName: originator }, { companyId: originator }],
      },
    },
  };
}

/** By default, the newest entries come first. */
export async function searchAchEntries(actor: Actor, search: AchEntrySearch): Promise<Page<AchEntryView>> {
  const where = await matching(actor, search);
  const keys = [SORT_KEYS[search.sort ?? 'postedDate'], { field: 'id', type: 'bigint' } as const];
  const page = await keysetPage({ keys, order: search.order ?? 'desc' }, search, (slice) =>
    db().paidItem.findMany({ ...slice, where: { AND: [where, slice.where] }, include: ENTRY_VIEW }),
  );
  return mapPage(page, toEntryView);
}

export async function tallyAchEntries(actor: Actor, filter: AchEntryFilter): Promise<AchEntryTally> {
  return tallyEntries(await matching(actor, filter));
}
