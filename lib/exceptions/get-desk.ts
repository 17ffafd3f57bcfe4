import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { tallySchema } from '@/lib/checks/tally-schema';
import { type AccountFilter, viewableAccounts } from '@/lib/clients/account-filter';
import { isBankingDay, previousBankingDay } from '@/lib/core/banking-calendar';
import { sumCents, toTotalCents } from '@/lib/core/money';
import type { Page, Tally } from '@/lib/core/page';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { ExceptionView } from './exception-view';
import { type ExceptionFilter, listExceptions } from './list-exceptions';

export const deskSummarySchema = z
  .object({
    undecided: tallySchema,
    toPay: tallySchema,
    toReturn: tallySchema,
    nextDeadline: z.iso.datetime().nullable().describe('The next cutoff at which an item closes.'),
    lastDeadline: z.iso.datetime().nullable().describe('The latest cutoff that has passed today.'),
  })
  .meta({ id: 'DueExceptionSummary' });
export type DeskSummary = z.infer<typeof deskSummarySchema>;

export type DeskPile = 'undecided' | 'decided';

const UNDECIDED = ['open', 'awaiting_approval'] as const;

const PILES: Record<DeskPile, Prisma.ExceptionWhereInput> = {
  undecided: { state: { in: [...UNDECIDED] } },
  decided: { state: { notIn: [...UNDECIDED] } },
};

/** The desk holds what is due today or later. What closed today stays, read-only, until the next banking day. */
async function onTheDesk(): Promise<Prisma.ExceptionWhereInput> {
  const bank = await getBank();
  const today = dateIn(bank.timeZone, await currentTime());
  const bankingDay = isBankingDay(bank, today) ? today : previousBankingDay(bank, today);
  return { deadline: { gte: instantIn(bank.timeZone, bankingDay, '00:00') } };
}

export async function listDesk(
  actor: Actor,
  pile: DeskPile | undefined,
  filter: ExceptionFilter,
): Promise<Page<ExceptionView>> {
  const sorted: ExceptionFilter = filter.sort ? filter : { ...filter, order: filter.order ?? 'asc' };
  return listExceptions(actor, sorted, { ...(await onTheDesk()), ...(pile && PILES[pile]) });
}

export async function summarizeDesk(actor: Actor, filter: AccountFilter = {}): Promise<DeskSummary> {
  const now = await currentTime();
  const groups = await db().exception.groupBy({
    by: ['state', 'decision', 'deadline'],
    where: { accountId: await viewableAccounts(actor, filter), ...(await onTheDesk()) },
    _count: true,
    _sum: { amountCents: true },
    orderBy: { deadline: 'asc' },
  });
  const tally = (chosen: typeof groups): Tally => ({
    count: chosen.reduce((total, group) => total + group._count, 0),
    totalCents: sumCents(chosen.map((group) => toTotalCents(group._sum.amountCents))),
  });
  const undecided = groups.filter(({ state }) =>
    UNDECIDED.some((undecidedState) => undecidedState === state),
  );
  const decided = groups.filter((group) => !undecided.includes(group));
  const deadlines = groups.filter(({ state }) => state !== 'resolved').map(({ deadline }) => deadline);
  return {
    undecided: tally(undecided),
    toPay: tally(decided.filter(({ decision }) => decision === 'pay')),
    toReturn: tally(decided.filter(({ decision }) => decision === 'return')),
    nextDeadline: deadlines.find((deadline) => deadline > now)?.toISOString() ?? null,
    lastDeadline: deadlines.findLast((deadline) => deadline <= now)?.toISOString() ?? null,
  };
}
