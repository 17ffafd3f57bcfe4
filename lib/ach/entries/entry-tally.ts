import { z } from 'zod';
import { tallySchema } from '@/lib/checks/tally-schema';
import { toTotalCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { AchDirection, Prisma } from '@/lib/db/generated/client';

export const achEntryTallySchema = z.object({ count: z.int(), debits: tallySchema, credits: tallySchema });
export type AchEntryTally = z.infer<typeof achEntryTallySchema>;

/** Debits and credits are totalled apart, since their sum means nothing. */
export async function tallyEntries(where: Prisma.PaidItemWhereInput): Promise<AchEntryTally> {
  const tally = async (direction: AchDirection): Promise<Tally> => {
    const { _count, _sum } = await db().paidItem.aggregate({
      where: { AND: [where, { achEntry: { direction } }] },
      _count: true,
      _sum: { amountCents: true },
    });
    return { count: _count, totalCents: toTotalCents(_sum.amountCents) };
  };
  const [debits, credits] = await Promise.all([tally('debit'), tally('credit')]);
  return { count: debits.count + credits.count, debits, credits };
}
