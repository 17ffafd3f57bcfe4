import { z } from 'zod';
import { toTotalCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';

export const closureViewSchema = z
  .object({
    accountCount: z.int().describe('The open accounts that this covers.'),
    outstandingCount: z
      .int()
      .describe('Issued checks that have not been presented, and will not be checked.'),
    outstandingCents: z.int(),
    waitingCount: z.int().describe('Requests for approval, which lapse.'),
    obstacle: z.string().nullable().describe('Why closing is refused for now.'),
  })
  .meta({ id: 'Closure' });
export type ClosureView = z.infer<typeof closureViewSchema>;

/** A decision can be changed until its deadline, so an exception is settled only then. */
async function findObstacle(accountIds: string[]): Promise<string | null> {
  const accountId = { in: accountIds };
  const exceptions = await db().exception.count({
    where: { accountId, closedAt: null, deadline: { gt: await currentTime() } },
  });
  const readings = await db().payeeReading.count({ where: { accountId, state: { not: 'settled' } } });
  const unsettled = [
    exceptions > 0 && `${countOf(exceptions, 'exception')} before the cutoff`,
    readings > 0 && `${countOf(readings, 'payee')} being read or reviewed`,
  ].filter(Boolean);
  return unsettled.length > 0
    ? `Still unsettled: ${unsettled.join(', and ')}. Close after the cutoff.`
    : null;
}

/** What closing these open accounts comes to. */
export async function closureOf(accountIds: string[]): Promise<ClosureView> {
  const outstanding = await db().issuedCheck.aggregate({
    where: { accountId: { in: accountIds }, state: 'issued', presence: 'none' },
    _count: true,
    _sum: { amountCents: true },
  });
  return {
    accountCount: accountIds.length,
    outstandingCount: outstanding._count,
    outstandingCents: toTotalCents(outstanding._sum.amountCents),
    waitingCount: await db().approval.count({
      where: { state: 'pending', accountIds: { hasSome: accountIds } },
    }),
    obstacle: await findObstacle(accountIds),
  };
}
